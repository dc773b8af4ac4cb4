import './sides.css';
import { ArrowUp, Ban } from 'lucide-react';
import type { ReactElement } from 'react';
import { FACINGS, FLOW_MEDIUM_WORDS, worldSideOf } from '../../core/kinds/sides.ts';
import { useLiveSides } from './live-sides.ts';
import { MODE_WORDS, standingRules } from './side-words.ts';

const MOST_MARKS = 3;
const SHORT_MODES = { both: '', input: 'in', output: 'out' } as const;

/** Along a card's lower edge: where it faces, and each side that is not simply open. */
export function SideMarks({ id }: { id: string }): ReactElement | null {
  const sides = useLiveSides(id);
  const { facing } = sides;
  const rules = standingRules(sides);
  if (facing === 'north' && rules.length === 0) return null;
  return (
    <div className="side-marks">
      <span className="side-mark" role="img" aria-label={`Faces ${facing}`} title={`Faces ${facing}`}>
        <ArrowUp size={14} strokeWidth={3} style={{ rotate: `${FACINGS.indexOf(facing) * 90}deg` }} aria-hidden />
      </span>
      {rules.slice(0, MOST_MARKS).map(({ side, carries, mode, limit }) => {
        const way = worldSideOf(side, facing);
        const words = `${FLOW_MEDIUM_WORDS[carries]}, ${way}: ${MODE_WORDS[mode]}${limit === undefined ? '' : `, limit ${limit}`}`;
        return (
          <span
            key={`${side} ${carries}`}
            className="side-mark"
            role="img"
            aria-label={words}
            title={words}
            style={{ borderColor: `var(--medium-${carries})` }}
          >
            <b>{way[0].toUpperCase()}</b>
            {mode === 'closed' ? <Ban size={12} strokeWidth={3} aria-hidden /> : SHORT_MODES[mode]}
            {mode !== 'closed' && limit !== undefined && ` ≤${limit}`}
          </span>
        );
      })}
      {rules.length > MOST_MARKS && <span className="side-mark">+{rules.length - MOST_MARKS}</span>}
    </div>
  );
}
