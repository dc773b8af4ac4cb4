import type { Medium } from '../base/medium.ts';
import { isFlow } from '../base/medium.ts';
import type { LinkSettings } from '../kinds/api/link-fields.ts';
import type { Port } from '../kinds/api/port.ts';
import type { WorldSide } from '../kinds/api/sides.ts';
import { sideRuleAt } from '../kinds/api/sides.ts';
import { type Address, type Cells, TICK } from '../storage/cells.ts';
import type { Filter } from '../storage/filter.ts';
import type { LiveNode } from './live-node.ts';

/** Offsets in a link's cells. Those before `LINK_STATE_SIZE` change as it runs. */
export const MOVED = 0;
export const LAST_TICK = 1;
export const LAST_AMOUNT = 2;
/** Ticks between its last two moves. */
export const GAP = 3;
export const CONDITION = 4;
export const OVERLOADED_ON = 5;
export const LAST_RESOURCE = 6;
/** On the first link of a priority: whose turn it is for a left-over unit. */
export const TURN = 7;
/** Ten-thousandths of a unit that cable loss has yet to take. */
export const LOSS_OWED = 8;
export const LINK_STATE_SIZE = 9;
export const RATE = 9;
export const INTERVAL = 10;
/** In ten-thousandths. */
export const LOSS = 11;
const LINK_SIZE = 12;
/** Only a two-way link has these: 1 if its last move went from `to` to `from`, and the totals of such moves. */
export const WENT_BACK = 12;
export const MOVED_BACK = 13;
export const LOST_BACK = 14;
const TWO_WAY_SIZE = 15;

/** Values of `CONDITION`. */
export const ENABLED = 0;
export const DISABLED = 1;
export const TRIPPED = 2;

/** A link of a compiled scenario. */
export interface LiveLink {
  readonly id: string;
  readonly from: LiveNode;
  readonly to: LiveNode;
  readonly carries: Medium;
  readonly settings: LinkSettings;
  readonly outlets: readonly Port[];
  readonly inlets: readonly Port[];
  /** A side bars it, or an event has taken its port away. */
  readonly closed: boolean;
  readonly priority: number;
  readonly intake: number;
  readonly isTwoWay: boolean;
  /** Into a junction that sorts: what could ever leave it again. */
  wanted?: Filter;
  /** Between a hub or grid and its reserve: which way. */
  reserveRole?: 'charge' | 'draw';
  /** Where its cells are. They are claimed in the order of pushing, which keeps memory reads in step. */
  address: Address;
}

export function claimLinkCells(cells: Cells, link: LiveLink): void {
  const { carries, settings, inlets } = link;
  const address = cells.allocate(link.isTwoWay ? TWO_WAY_SIZE : LINK_SIZE);
  link.address = address;
  cells.set(address + LAST_TICK, -Infinity);
  cells.set(address + OVERLOADED_ON, -1);
  cells.set(address + CONDITION, settings.enabled ? ENABLED : DISABLED);
  if (!isFlow(carries)) return;
  cells.set(address + RATE, link.from.resources.units(carries, settings.rate ?? inlets[0]?.usualRate));
  cells.set(address + INTERVAL, settings.interval ?? 1);
  cells.set(address + LOSS, Math.round((settings.loss ?? 0) * 100));
}

export function isReversed({ isTwoWay, from, address }: LiveLink): boolean {
  return isTwoWay && from.cells.get(address + WENT_BACK) === 1;
}

/** Whether the sides at its ends let it carry from `from` to `to`, or else `back`. */
export function sidesAllow(
  { from, to, carries, settings }: Pick<LiveLink, 'from' | 'to' | 'carries' | 'settings'>,
  back: boolean,
): boolean {
  const allows = (node: LiveNode, side: WorldSide | undefined, gives: boolean): boolean => {
    const mode = (side && sideRuleAt(node.settings, side, carries)?.mode) ?? 'both';
    return mode === 'both' || mode === (gives ? 'output' : 'input');
  };
  return allows(from, settings.fromSide, !back) && allows(to, settings.toSide, back);
}

/** Only enabling clears a trip. */
export function setEnabled(cells: Cells, { address, from }: LiveLink, enabled: boolean): void {
  cells.set(from.changeStamp, cells.get(TICK));
  if (enabled) cells.set(address + CONDITION, ENABLED);
  else if (cells.get(address + CONDITION) === ENABLED) cells.set(address + CONDITION, DISABLED);
}
