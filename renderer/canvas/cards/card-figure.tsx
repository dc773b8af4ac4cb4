import type { ReactElement } from 'react';
import type { NodeReading } from '../../../core/model/reading.ts';
import { canvasFigure } from '../canvas-figure.ts';

/** The figure's room, its size, and the widths of a large and a small character, in pixels. */
const ROOM = 108;
const FONT_SIZE = 23;
const LARGE = 13.5;
const SMALL = 6.6;

function widthOf(large: string, small: string): number {
  return large.length * LARGE + (small.length + 1) * SMALL;
}

/** The large part of a figure, the small part beside it, and the line below. */
export function linesOf(
  { value, unit, limit, on }: NodeReading,
  resource?: string,
): [string, string, string | undefined] {
  if (unit === 'none') return [on === undefined ? '' : on ? 'On' : 'Off', '', resource];
  const [amount, ...words] = canvasFigure(value, unit, limit).split(' ');
  const worded = /^[a-z]{4}/.test(words.at(-1) ?? '') ? words.pop() : undefined;
  // The limit alone decides the layout, so that nothing jumps as the amount changes.
  if (limit !== undefined && widthOf(words[1], words.join(' ')) > ROOM) {
    return [amount, worded ?? words[2] ?? '', `of ${words.slice(1).join(' ')}`];
  }
  return [amount, words.join(' '), unit === 'item' ? (resource ?? worded) : (worded ?? resource)];
}

/** The key figure, shrunk to fit, over its unit or the name of what it counts. */
export function CardFigure({ reading, resource }: { reading: NodeReading; resource?: string }): ReactElement {
  const [amount, beside, below] = linesOf(reading, resource);
  const fontSize = Math.floor(FONT_SIZE * Math.min(1, ROOM / widthOf(amount, beside)));
  return (
    <>
      {amount && (
        <div className="card-figure" style={{ fontSize }}>
          <b>{amount}</b>
          <span> {beside}</span>
        </div>
      )}
      {below && <div className="card-caption"> {below}</div>}
    </>
  );
}
