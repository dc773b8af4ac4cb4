import { NOTE, noteHeight } from '../../model/note-size.ts';
import type { Group, Note } from '../../model/scenario.ts';
import { type Box, boundsOf } from './geometry.ts';

/** An open group as drawn. */
export interface GroupFrame extends Box {
  readonly group: Group;
}

/** Above and below add up to less than the usual gap between rows of cards. */
const FRAME_MARGIN = { side: 16, above: 28, below: 10 };

export function frameAround(group: Group, members: readonly Box[]): GroupFrame {
  const { x, y, width, height } = boundsOf(members) as Box;
  const { side, above, below } = FRAME_MARGIN;
  return { group, x: x - side, y: y - above, width: width + 2 * side, height: height + above + below };
}

export function noteBox({ text, position }: Note): Box {
  return { x: position.x, y: position.y, width: NOTE.width, height: noteHeight(text) };
}
