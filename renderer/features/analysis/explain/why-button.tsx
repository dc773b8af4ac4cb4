import type { MouseEvent, ReactElement } from 'react';
import type { Card } from '../../../../core/editing/scene/card.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { useExplanation } from './explanation-store.ts';
import { askWhy } from './lit-path.ts';

/** On the card of a node that is held up, or is to blame. The keyboard gets there by selecting the card. */
export function WhyButton({ card: { id } }: { card: Card }): ReactElement | null {
  const text = useExplanation(({ reasons, culprits }) => reasons.get(id)?.text ?? culprits.get(id)?.cause.text);
  const part = useExplanation(({ victims, culprits }) =>
    culprits.has(id) ? 'culprit' : victims.has(id) ? 'victim' : 'waiting',
  );
  if (!text) return null;
  const ask = (event: MouseEvent): void => {
    event.stopPropagation();
    usePreferences.setState({ inspectorOpen: true });
    askWhy(id);
  };
  return (
    <button type="button" className="why-button nodrag nopan" data-part={part} tabIndex={-1} title={text} onClick={ask}>
      {part === 'culprit' ? 'Cause' : 'Why?'}
    </button>
  );
}
