import type Fraction from 'fraction.js';
import type { Settings } from '../../model/scenario.ts';
import { type FactoryBuilder, idFor } from './factory-builder.ts';
import { goodName, idOf, mediumOf } from './good.ts';
import { metered, rateWithHeadroom, unmetered } from './pace.ts';
import type { Flow } from './plan.ts';

/** Nodes that together give or take a flow. */
export interface End extends Flow {
  readonly ids: readonly string[];
  readonly role: 'supply' | 'process' | 'target' | 'surplus' | 'hub';
  /** Its rate when all its machines work without a pause. */
  readonly peak: Fraction;
  /** A giver that has other outputs, which would stop if this one backed up. A taker that is part of a loop. */
  readonly isUrgent?: boolean;
}

/** `free` leaves the rates to back pressure, as a player would. `metered` holds each branch to its planned rate. */
export type Wiring = 'free' | 'metered';

export function peakOf(ends: readonly End[]): Fraction {
  return ends.map(({ peak }) => peak).reduce((sum, peak) => sum.add(peak));
}

function fan(builder: FactoryBuilder, from: End, to: End, settings: Settings): void {
  const carries = mediumOf(from.good);
  const port = to.role === 'process' && carries === 'item' ? 'input' : undefined;
  const filter = from.role === 'process' ? [idOf(from.good)] : undefined;
  for (const sender of from.ids)
    for (const id of to.ids) builder.link(sender, id, carries, { port, filter, ...settings });
}

function addHub(builder: FactoryBuilder, end: End): End {
  const { good, peak } = end;
  const settings = { carries: mediumOf(good), rate: 3 * rateWithHeadroom(peak) };
  return {
    ...end,
    ids: [builder.add(idFor('hub', good), 'junction', goodName(good, builder.catalog), settings)],
    role: 'hub',
  };
}

/** A junction in the place of some nodes. A link cannot lead from a node to itself, and a metered one has one end. */
function hubFor(builder: FactoryBuilder, end: End, side: 'gives' | 'takes'): End {
  const { good, peak } = end;
  const hub = addHub(builder, end);
  const [from, to] = side === 'gives' ? [end, hub] : [hub, end];
  fan(builder, from, to, unmetered({ good, rate: peak }));
  return hub;
}

/** Loops are served first and what leaves the factory last. By-products are used before what is made or brought for the purpose. */
function connectFreely(builder: FactoryBuilder, givers: readonly End[], takers: readonly End[]): void {
  const priorityOf = ({ role, isUrgent }: End): number =>
    role === 'surplus' ? -2 : role === 'target' ? -1 : isUrgent ? 1 : 0;
  const intakeOf = ({ role, isUrgent }: End): number => (role === 'supply' ? -1 : isUrgent ? 1 : 0);
  const ranked = (ends: readonly End[], rank: (end: End) => number, end: End): number | undefined =>
    (new Set(ends.map(rank)).size > 1 && rank(end)) || undefined;
  const pace = unmetered({ good: givers[0].good, rate: peakOf([...givers, ...takers]) });
  for (const giver of givers) {
    for (const taker of takers) {
      if (giver.role === 'supply' && taker.role !== 'process') continue;
      const intake = taker.role === 'process' ? ranked(givers, intakeOf, giver) : undefined;
      fan(builder, giver, taker, { ...pace, priority: ranked(takers, priorityOf, taker), intake });
    }
  }
}

function connectMetered(builder: FactoryBuilder, givers: readonly End[], takers: readonly End[]): void {
  const single = (ends: readonly End[], side: 'gives' | 'takes'): End[] =>
    ends.map((end) => (end.ids.length > 1 ? hubFor(builder, end, side) : end));
  const to = single(takers, 'takes');
  const wanted = to.map(({ rate }) => rate);
  for (const giver of single(givers, 'gives')) {
    let left = giver.rate;
    to.forEach((taker, index) => {
      const flow = { good: giver.good, rate: left.lt(wanted[index]) ? left : wanted[index] };
      if (flow.rate.equals(0)) return;
      fan(builder, giver, taker, metered(flow, builder.catalog));
      [left, wanted[index]] = [left.sub(flow.rate), wanted[index].sub(flow.rate)];
    });
  }
}

/** Carries one good from all that give it to all that take it. */
export function connect(builder: FactoryBuilder, givers: readonly End[], takers: readonly End[], wiring: Wiring): void {
  if (givers.length === 0 || takers.length === 0) return;
  const [users, drains] = [false, true].map((isDrain) => takers.filter(({ role }) => (role === 'surplus') === isDrain));
  if (wiring === 'free' && drains.length > 0 && users.some(({ role }) => role === 'process')) {
    // Only what overflows a junction is thrown away, or a batch would be lost that is needed a moment later.
    const hub = addHub(builder, { ...givers[0], peak: peakOf(givers), isUrgent: false });
    connectFreely(builder, givers, [hub, ...drains]);
    connectFreely(builder, [hub], users);
    return;
  }
  const feedsItself = (giver: End): boolean => takers.some(({ ids }) => ids === giver.ids);
  // A by-product waits in a junction for its turn. In its machine, it would stop the loop that it comes back to.
  const mustWait = ({ isUrgent }: End): boolean => wiring === 'free' && givers.length > 1 && Boolean(isUrgent);
  const from = givers.map((end) => (feedsItself(end) || mustWait(end) ? hubFor(builder, end, 'gives') : end));
  const isSimple =
    (givers.length === 1 && (takers.length === 1 || givers[0].role === 'supply')) ||
    (takers.length === 1 && takers[0].role !== 'process');
  (wiring === 'free' || isSimple ? connectFreely : connectMetered)(builder, from, takers);
}
