import { LOSS } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import { LOSS_PARTS } from '../../engine/loss.ts';
import type { World } from '../../engine/world.ts';
import { FlowGraph } from './flow-graph.ts';
import { type EnergyTally, energyTally } from './tally.ts';

/** With more nodes than this in play, those of one kind are drawn as one. */
const MOST_PLACES = 20;

/** Where energy comes from and ends up. `drawn` is taken out of stores; `carried` travels in carts and items. */
export type Account = 'made' | 'drawn' | 'used' | 'lost' | 'stored' | 'carried';

/** An account, one node, or all the nodes of a kind. */
export type FlowEnd = Account | { readonly kind: string; readonly nodes: string[] };

/** Where the energy went between two ticks. It has no loops, and at each node as much leaves as arrives. */
export interface EnergyFlow {
  readonly from: number;
  readonly to: number;
  /** made + drawn = used + lost + stored. The first, third and fourth are the ledger's. */
  readonly totals: Readonly<Record<Exclude<Account, 'carried'>, number>>;
  readonly flows: readonly { readonly from: FlowEnd; readonly to: FlowEnd; readonly amount: number }[];
  /** What came back to where it had been, as through a reserve. It is not among the flows. */
  readonly circled: number;
}

/** The account that explains energy which a node gained or gave up other than by cable. */
function accountOf({ ports, kind }: LiveNode): Account {
  const has = (way: 'in' | 'out'): boolean => ports.some((port) => port.medium === 'energy' && port.direction === way);
  if (has('in') === has('out') || kind.chargesItems) return 'carried';
  return has('out') ? 'made' : 'used';
}

function placesFor(nodes: readonly LiveNode[]): Map<LiveNode, FlowEnd> {
  const byKind = new Map<string, Exclude<FlowEnd, Account>>();
  return new Map(
    nodes.map((node) => {
      const place = (nodes.length > MOST_PLACES && byKind.get(node.kind.id)) || { kind: node.kind.id, nodes: [] };
      place.nodes.push(node.id);
      byKind.set(node.kind.id, place);
      return [node, place];
    }),
  );
}

/** The flows of each cable and node, before any are merged. */
function traceFlows(world: World, before: EnergyTally, now: EnergyTally): FlowGraph<LiveNode | Account> {
  const graph = new FlowGraph<LiveNode | Account>();
  const netIn = new Map<LiveNode, number>();
  const carry = (from: LiveNode, to: LiveNode, sent: number, lost: number): void => {
    graph.add(from, to, sent - lost);
    graph.add(from, 'lost', lost);
    netIn.set(from, (netIn.get(from) ?? 0) - sent).set(to, (netIn.get(to) ?? 0) + sent - lost);
  };
  for (const { id, from, to, address } of world.links) {
    const [is, was = { moved: 0, lossOwed: 0, back: 0, lostBack: 0 }] = [now.links.get(id), before.links.get(id)];
    if (!is) continue;
    const sent = is.moved - was.moved;
    const parts = BigInt(sent) * BigInt(world.cells.get(address + LOSS)) + BigInt(was.lossOwed - is.lossOwed);
    const lost = Number(parts / BigInt(LOSS_PARTS));
    const [back, lostBack] = [Math.max(0, is.back - was.back), Math.max(0, is.lostBack - was.lostBack)];
    carry(from, to, sent - back, lost - lostBack);
    carry(to, from, back, lostBack);
  }
  for (const node of world.nodes) {
    const gain = (now.stock.get(node.id) ?? 0) - (before.stock.get(node.id) ?? 0);
    const spent = (netIn.get(node) ?? 0) - gain;
    const account = accountOf(node);
    graph.add(node, 'stored', gain);
    graph.add('drawn', node, -gain);
    graph.add(node, account === 'used' ? account : 'carried', spent);
    graph.add(account === 'made' ? account : 'carried', node, -spent);
  }
  return graph;
}

/** Undefined where an edit or event since `before` keeps the figures from adding up to the ledger's. */
export function energyFlow(world: World, before: EnergyTally): EnergyFlow | undefined {
  const now = energyTally(world);
  const { flows } = traceFlows(world, before, now);
  const total = (account: Account): number =>
    flows.reduce((sum, { from, to, amount }) => (from === account || to === account ? sum + amount : sum), 0);
  const [made, used, lost] = [now.made - before.made, now.used - before.used, now.lost - before.lost];
  const untraced = { made: made - total('made'), used: used - total('used'), lost: lost - total('lost') };
  if (before.input !== now.input && (total('carried') > 0 || Object.values(untraced).some(Boolean))) return undefined;

  const inPlay = new Set(flows.flatMap(({ from, to }) => [from, to]));
  const places = placesFor(world.nodes.filter((node) => inPlay.has(node)));
  const placeOf = (end: LiveNode | Account): FlowEnd =>
    typeof end === 'string' ? end : (places.get(end) ?? 'carried');
  const graph = new FlowGraph<FlowEnd>();
  for (const { from, to, amount } of flows) graph.add(placeOf(from), placeOf(to), amount);
  // Charged items bring their energy into the factory, and take it out.
  graph.add('made', 'carried', untraced.made);
  graph.add('carried', 'used', untraced.used);
  graph.add('carried', 'lost', untraced.lost);
  const circled = graph.cancelLoops();
  const totals = { made, drawn: total('drawn'), used, lost, stored: total('stored') };
  return { from: before.tick, to: now.tick, totals, flows: graph.flows, circled };
}
