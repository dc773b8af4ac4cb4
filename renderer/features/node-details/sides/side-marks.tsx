import type { Card } from '../../../../core/editing/scene/card.ts';
import './sides.css';
import { ArrowUp, Ban, Navigation2 } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { FACINGS, type Facing, FLOW_MEDIUM_WORDS, worldSideOf } from '../../../../core/kinds/api/sides.ts';
import { useLiveSides } from './live-sides.ts';
import { MODE_WORDS, standingRules } from './side-words.ts';

const MOST_MARKS = 3;
const SHORT_MODES = { both: '', input: 'in', output: 'out' } as const;

function turnedTo(way: Facing): CSSProperties {
  return { rotate: `${FACINGS.indexOf(way) * 90}deg` };
}

/** Along a card's lower edge: where it faces, and each side that is not simply open. */
export function SideMarks({ card: { id } }: { card: Card }): ReactElement | null {
  const sides = useLiveSides(id);
  const { facing } = sides;
  const rules = standingRules(sides);
  if (facing === 'north' && rules.length === 0) return null;
  return (
    <div className="side-marks">
      <span className="side-mark" role="img" aria-label={`Faces ${facing}`} title={`Faces ${facing}`}>
        <Navigation2 size={12} fill="currentColor" style={turnedTo(facing)} aria-hidden />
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
            {way === 'up' || way === 'down' ? (
              side
            ) : (
              <ArrowUp size={13} strokeWidth={3} style={turnedTo(way)} aria-hidden />
            )}
            {mode === 'closed' ? (
              <Ban size={12} strokeWidth={3} aria-hidden />
            ) : (
              `${SHORT_MODES[mode]} ${limit === undefined ? '' : `≤${limit}`}`
            )}
          </span>
        );
      })}
      {rules.length > MOST_MARKS && <span className="side-mark">+{rules.length - MOST_MARKS}</span>}
    </div>
  );
}
