import { NOTE, noteHeight } from '../../model/note-size.ts';
import type { Group, Note } from '../../model/scenario.ts';
import type { Card } from './card.ts';
import { type Box, boundsOf } from './geometry.ts';

/** An open group as drawn. */
export interface GroupFrame extends Box {
  readonly group: Group;
  /** How many frames lie round it. */
  readonly depth: number;
  /** The cards inside it, those of inner groups too. */
  readonly cards: readonly Card[];
}

/** Above and below add up to less than the usual gap between rows of cards. */
export const FRAME_MARGIN = { side: 16, above: 28, below: 10 };

/** A frame for each open group, outermost first. Each card comes with the groups round it, outermost first. */
export function framesAround(
  framed: readonly { readonly card: Card; readonly groups: readonly Group[] }[],
): GroupFrame[] {
  const { side, above, below } = FRAME_MARGIN;
  const found = new Map<Group, { depth: number; cards: Card[]; boxes: Box[] }>();
  for (const { card, groups } of framed) {
    groups.forEach((group, depth) => {
      const frame = found.get(group) ?? { depth, cards: [], boxes: [] };
      // A frame leaves a margin for itself, and one for each frame between it and the card.
      const margins = groups.length - depth;
      frame.cards.push(card);
      frame.boxes.push({
        x: card.x - margins * side,
        y: card.y - margins * above,
        width: card.width + 2 * margins * side,
        height: card.height + margins * (above + below),
      });
      found.set(group, frame);
    });
  }
  return [...found]
    .map(([group, { depth, cards, boxes }]) => ({ group, depth, cards, ...(boundsOf(boxes) as Box) }))
    .sort((a, b) => a.depth - b.depth);
}

export function noteBox({ text, position }: Note): Box {
  return { x: position.x, y: position.y, width: NOTE.width, height: noteHeight(text) };
}
