import { Crosshair, Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import { isFault } from '../../../../core/analysis/causes/cause.ts';
import { useIsSolving } from '../../../state/document/solving.ts';
import { Button } from '../../../ui/button.tsx';
import { useExplanation } from './explanation-store.ts';
import { askWhy, findingAt, findingBehind, revealCulprit } from './lit-path.ts';
import { openProblem } from './problems-panel.tsx';

/** Why the selected node is held up, or what is wrong with the node or link. It stands below the settings, which so never move. */
export function WhySection({ part, id }: { part: 'node' | 'link'; id: string }): ReactElement | null {
  const reason = useExplanation().reasons.get(id);
  const isSolving = useIsSolving();
  const own = part === 'node' ? reason : undefined;
  const finding = (own && findingBehind(id)) ?? findingAt(part, id);
  const text = own?.text ?? finding?.cause.text;
  if (!text) return null;
  const isProblem = finding !== undefined && isFault(finding.cause);
  return (
    <section className="why-section" aria-label="Why" data-problem={isProblem}>
      <button
        type="button"
        className="why-text"
        title="Show the way to the cause"
        onClick={() => (own || !finding ? askWhy(id) : revealCulprit(finding))}
      >
        {text}
      </button>
      {finding && (
        <div>
          <Button look="small outlined" onClick={() => revealCulprit(finding)} icon={Crosshair}>
            Go to cause
          </Button>
          {!isSolving && (
            <Button look="small outlined" onClick={() => openProblem(finding.key)} icon={Wrench}>
              Find fixes
            </Button>
          )}
        </div>
      )}
    </section>
  );
}
