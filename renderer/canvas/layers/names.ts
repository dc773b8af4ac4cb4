import { textWidth, wrapped } from '../../../core/base/text-fit.ts';
import { BoxGrid } from '../../../core/editing/scene/box-grid.ts';
import type { Card } from '../../../core/editing/scene/card.ts';
import type { Box } from '../../../core/editing/scene/geometry.ts';
import { grow, overlaps } from '../../../core/editing/scene/geometry.ts';
import { carriesThings } from '../../../core/editing/scene/node-looks.ts';
import type { Scene } from '../../../core/editing/scene/scene.ts';
import { groupName } from '../../../core/model/group-tree.ts';
import type { Status } from '../../../core/model/status.ts';
import { STATUSES } from '../../../core/model/status.ts';
import { chiefThingOf, titleOfCard } from '../cards/face.ts';
import { ROOMY_CARD } from './paint-far.ts';

/** A name that stays legible from afar. Its box is in screen pixels, from the scene's origin. */
export interface PlacedName extends Box {
  readonly lines: readonly string[];
  readonly role: Role;
  /** The id of the card that it names. */
  readonly card?: string;
  /** The item or fluid whose icon goes before it. */
  readonly thing?: string;
}

/** In the order in which they claim room. */
const ROLES = ['danger', 'group', 'product', 'warning', 'other'] as const;
type Role = (typeof ROLES)[number];

/** In screen pixels. */
export const NAME = { size: 11, line: 12, padding: 4, icon: 14, widest: 130 } as const;
/** No more of one role are tried, since a screen has no room for them. */
const MOST_TRIED = 400;
/** Below this zoom the text on a card cannot be read at all, and its name is written over it. */
export const ALL_NAMES_ZOOM = 0.3;
/** Among more cards than this, and narrower on the screen, ordinary names would hide the factory. */
const CROWD = { cards: 100, width: 40 } as const;
/** How far a name may stand out at the sides of the scene, in screen pixels, so that a fitted view shows it whole. */
const OVERHANG = 16;

/** Something arrives there and goes no further. */
function isProduct(scene: Scene, card: Card): boolean {
  const wires = scene.wiresAt(card);
  return (
    wires.some(({ link }) => carriesThings(link.carries)) &&
    wires.every(({ to }) => to === card) &&
    card.look.rows.length === 0 &&
    card.look.ports.every(({ medium }) => carriesThings(medium))
  );
}

function roleOf(scene: Scene, card: Card, status: Status | undefined): Role {
  const { tone } = STATUSES[status ?? 'idle'];
  if (tone === 'danger') return tone;
  if (card.folded) return 'group';
  if (isProduct(scene, card)) return 'product';
  return tone === 'warning' || status === 'unpowered' ? 'warning' : 'other';
}

/**
 * Names for the groups, the products and all that is in trouble, at any zoom; and with `namesAll`, for the other cards
 * that are large enough. Each goes on or beside its card, wherever it covers no name that matters more.
 */
export function placeNames(
  scene: Scene,
  cards: readonly Card[],
  area: Box,
  zoom: number,
  statusOf: (id: string) => Status | undefined,
  namesAll: boolean,
): PlacedName[] {
  const taken = new BoxGrid<PlacedName>();
  const placed: PlacedName[] = [];
  const roles = cards.map((card) => roleOf(scene, card, statusOf(card.id)));
  const isCrowded = cards.length > CROWD.cards;
  const isWidespread = roles.filter((role) => role === 'warning').length > CROWD.cards;
  const place = (
    text: string,
    role: Role,
    { x, y, width, height, id }: Box & { id?: string },
    isOn: boolean,
    thing?: string,
  ): void => {
    const room = isOn ? Math.max(76, width * zoom * 1.5) : NAME.widest;
    const lines =
      textWidth(text, NAME.size) > room
        ? wrapped(
            text,
            Math.max(room, ...text.split(' ').map((word) => Math.min(NAME.widest, textWidth(word, NAME.size)))),
            NAME.size,
          )
        : [text];
    const textSize = {
      width:
        Math.max(...lines.map((line) => textWidth(line, NAME.size))) + 2 * NAME.padding + (thing ? NAME.icon + 2 : 0),
      height: lines.length * NAME.line + NAME.padding,
    };
    // A name on a card covers it whole.
    const size = isOn
      ? { width: Math.max(textSize.width, width * zoom), height: Math.max(textSize.height, height * zoom) }
      : textSize;
    const wanted = role === 'group' && !isOn ? x * zoom : (x + width / 2) * zoom - size.width / 2;
    const bounds = scene.bounds ?? area;
    const left = Math.max(
      bounds.x * zoom - OVERHANG,
      Math.min(wanted, (bounds.x + bounds.width) * zoom + OVERHANG - size.width),
    );
    const [above, on, below] = [
      y * zoom - size.height - 4,
      (y + height / 2) * zoom - size.height / 2,
      (y + height) * zoom + 4,
    ];
    const beside = [above, below, above - size.height - 1, below + size.height + 1];
    // Best is a place over no other card, whose name it might seem to be, and clear of its own card's status mark.
    const isClear = (top: number): boolean =>
      scene.cardsIn({ x: x + width / 2, y: top / zoom, width: 0, height: size.height / zoom }).length === 0;
    const tops =
      id === undefined
        ? beside
        : isOn
          ? [on, ...(role === 'other' ? [on + 5, on - 5] : [below, above])]
          : [...beside.slice(0, 2).filter(isClear), ...(role === 'warning' && isWidespread ? [] : beside), on];
    for (const top of tops) {
      const name = { x: left, y: top, ...size, lines, role, thing, card: id };
      if (taken.within(grow(name, -0.5)).length > 0) continue;
      taken.add(name);
      placed.push(name);
      return;
    }
  };
  for (const role of ROLES) {
    if (role === 'group')
      for (const frame of scene.frames.filter((each) => overlaps(each, area)).slice(0, MOST_TRIED))
        place(groupName(frame.group), role, frame, false);
    for (const card of cards.filter((_, index) => roles[index] === role).slice(0, MOST_TRIED)) {
      const isOn = namesAll && card.width * zoom >= ROOMY_CARD && role !== 'danger';
      if (role === 'other' && (!isOn || (isCrowded && card.width * zoom < CROWD.width))) continue;
      const thing = role === 'product' ? chiefThingOf(scene, card) : undefined;
      place(thing && !card.node.label ? scene.catalog.nameOf(thing) : titleOfCard(card), role, card, isOn, thing);
    }
  }
  return placed;
}
