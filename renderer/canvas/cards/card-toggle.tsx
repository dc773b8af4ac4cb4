import { RotateCcw } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { operate } from '../../state/run/operate.ts';

interface CardToggleProps {
  readonly id: string;
  readonly name: string;
  readonly on: boolean;
  readonly tripped: boolean;
}

/** The switch on a card. On a tripped breaker it shows the way back on. */
export function CardToggle({ id, name, on, tripped }: CardToggleProps): ReactElement {
  const flip = (event: MouseEvent): void => {
    event.stopPropagation();
    operate({ node: id, set: { on: !on } });
  };
  return (
    <button
      type="button"
      role="switch"
      className="card-toggle nodrag nokey"
      aria-checked={on}
      aria-label={name}
      title={tripped ? 'Switch the breaker back on' : `Switch ${on ? 'off' : 'on'}`}
      onClick={flip}
    >
      <span>{tripped && !on && <RotateCcw size={11} strokeWidth={3.5} aria-hidden />}</span>
    </button>
  );
}
