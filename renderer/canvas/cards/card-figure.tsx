import type { ReactElement } from 'react';
import { formatFigure } from '../../../core/amounts/format.ts';
import type { NodeReading } from '../../../core/kinds/reading.ts';

/** The figure's room, and the widths of a large and a small character, in pixels. */
const ROOM = 110;
const LARGE = 13.5;
const SMALL = 6.6;

/** The key figure, shrunk to fit, over its unit and the name of what it counts. */
export function CardFigure({ reading, resource }: { reading: NodeReading; resource?: string }): ReactElement | null {
  const { value, unit, limit, on } = reading;
  if (unit === 'none' && on === undefined) return resource ? <div className="card-caption">{resource}</div> : null;
  const text = unit === 'none' ? (on ? 'On' : 'Off') : formatFigure(value, unit, { limit });
  const [amount, ...words] = text.split(' ');
  const worded = /^[a-z]{4}/.test(words.at(-1) ?? '') ? words.pop() : undefined;
  const rest = words.join(' ');
  const scale = Math.min(1, ROOM / (amount.length * LARGE + (rest.length + 1) * SMALL));
  const caption = unit === 'item' ? (resource ?? worded) : (worded ?? resource);
  return (
    <>
      <div className="card-figure" style={scale < 1 ? { fontSize: `${Math.floor(scale * 23)}px` } : undefined}>
        <b>{amount}</b>
        <span> {rest}</span>
      </div>
      {caption && <div className="card-caption"> {caption}</div>}
    </>
  );
}
