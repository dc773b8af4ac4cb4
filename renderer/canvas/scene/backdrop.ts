import { NOTE, noteHeight } from '../../../core/scenario/note-size.ts';
import type { Group, Note } from '../../../core/scenario/scenario.ts';
import { type Box, boundsOf, grow } from './geometry.ts';

/** An open group as drawn. */
export interface GroupFrame extends Box {
  readonly group: Group;
}

const FRAME_MARGIN = 22;
export const FRAME_TITLE_HEIGHT = 30;

export function frameAround(group: Group, members: readonly Box[]): GroupFrame {
  const { x, y, width, height } = grow(boundsOf(members) as Box, FRAME_MARGIN);
  return { group, x, y: y - FRAME_TITLE_HEIGHT, width, height: height + FRAME_TITLE_HEIGHT };
}

export function noteBox({ text, position }: Note): Box {
  return { x: position.x, y: position.y, width: NOTE.width, height: noteHeight(text) };
}
