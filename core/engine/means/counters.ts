import type { Medium } from '../../base/medium.ts';
import { isFlow } from '../../base/medium.ts';
import { type Address, TICK } from '../../storage/cells.ts';
import { GREW_ON, HEAT, LOST, MADE, USED } from '../../storage/resources.ts';
import { INTERVAL, LAST_AMOUNT, LAST_TICK, type LiveLink, MOVED } from '../live-link.ts';
import type { LiveNode } from '../live-node.ts';
import { NodeSets } from '../node-sets.ts';
import type { World } from '../world.ts';
import type { Counter } from './counter.ts';

/** The ledger's totals that have rates, with their offsets in a row. */
export const LEDGER_TERMS = { made: MADE, used: USED, lost: LOST } as const;

/** The time of the slowest craft in the network that a node's flow links join it to, or 0. */
export function slowestCrafts({ nodes, links }: World): (node: LiveNode) => number {
  const networks = NodeSets.apart(nodes);
  for (const { from, to, carries } of links) if (isFlow(carries)) networks.join(from, to);
  const slowest = new Float64Array(nodes.length);
  for (const node of nodes) {
    const root = networks.rootOf(node);
    slowest[root] = Math.max(slowest[root], node.behaviour.crafting?.ticks() ?? 0);
  }
  return (node) => slowest[networks.rootOf(node)];
}

/** What has left a link's sender. A link of power or rotation has no counter. */
export function linkCounter(link: LiveLink, slowestCraft: number): Counter | undefined {
  const { id, from, to, carries, address } = link;
  if (!isFlow(carries)) return undefined;
  const { values } = from.cells;
  const unit = from.resources.units(carries, 1);
  const interval = values[address + INTERVAL];
  // A recipe takes and gives its fluid all at once, and its energy and heat tick by tick.
  const evenShape = carries === 'fluid' && slowestCraft > 0 ? 'either' : 'flow';
  return {
    key: JSON.stringify([id, from.id, to.id, carries, interval]),
    shape: carries === 'item' || interval > 1 ? 'batches' : evenShape,
    interval,
    slowestCraft,
    total: () => values[address + MOVED] / unit,
    lastMove: () => values[address + LAST_TICK],
    present: () => (values[address + LAST_TICK] === values[TICK] ? values[address + LAST_AMOUNT] / unit : 0),
  };
}

/** A node's crafts, or else what a generator or a pump has made: all that it has sent on, and what it still holds. */
export function nodeCounter(node: LiveNode, linksOut: readonly LiveLink[], slowestCraft: number): Counter | undefined {
  const { behaviour, cells, slots, resources } = node;
  const { crafting, outcome } = behaviour;
  const key = `${node.kind.id} ${node.id}`;
  const lastMove = outcome && ((): number => outcome.lastWorked);
  if (crafting) {
    const shape = crafting.pace ? 'flow' : 'batches';
    return { key, shape, interval: 1, slowestCraft, total: crafting.done, lastMove, present: crafting.pace };
  }
  const slot = behaviour.rates?.().gives[0]?.slot;
  const medium = [...node.stores.values()].find((store) => slot !== undefined && store.slots.includes(slot))?.rule
    .medium;
  if (slot === undefined || !medium || behaviour.reading().unit !== `${medium}/t`) return undefined;
  const totals = linksOut.filter(({ carries }) => carries === medium).map(({ address }) => address + MOVED);
  function total(): number {
    let sum = slots.amount(slot as Address);
    for (const address of totals) sum += cells.get(address);
    return sum / unit;
  }
  const unit = resources.units(medium, 1);
  // The total depends on which links there are, so it is another counter when they change.
  const whole = JSON.stringify([key, ...linksOut.map(({ id }) => id)]);
  return {
    key: whole,
    shape: 'flow',
    interval: 1,
    slowestCraft,
    total,
    lastMove,
    present: () => behaviour.reading().value,
  };
}

/** Energy and heat are counted too often to note when. The last tick on which anything worked or carried them will do. */
function lastActivity({ cells: { values }, nodes, links }: World, medium: Medium): number {
  const now = values[TICK];
  let last = 0;
  for (let at = 0; at < links.length && last < now; at++) {
    if (links[at].carries === medium) last = Math.max(last, values[links[at].address + LAST_TICK]);
  }
  for (let at = 0; at < nodes.length && last < now; at++)
    last = Math.max(last, nodes[at].behaviour.outcome?.lastWorked ?? 0);
  return last;
}

/** One of `LEDGER_TERMS` of a resource. */
export function ledgerCounter(world: World, resource: number, term: number, slowestCraft: number): Counter {
  const { cells, resources } = world;
  const { medium, id } = resources.all[resource];
  const address = resources.ledgerRows[resource] + term;
  const unit = resources.units(medium, 1);
  // Heat is made a whole fuel item at a time, which is as slow as a craft.
  const isLit = medium === 'heat' && term === MADE;
  const evenShape = isLit || (medium === 'fluid' && slowestCraft > 0) ? 'either' : 'flow';
  return {
    key: `${term} ${medium} ${id}`,
    shape: medium === 'item' ? 'batches' : evenShape,
    interval: 1,
    slowestCraft: isLit ? Math.max(1, slowestCraft) : slowestCraft,
    total: () => cells.values[address] / unit,
    lastMove: () => (resource > HEAT ? cells.values[address + GREW_ON] : lastActivity(world, medium)),
    present: undefined,
  };
}
