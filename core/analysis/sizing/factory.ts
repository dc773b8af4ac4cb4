import type Fraction from 'fraction.js';
import { formatFraction } from '../../base/fluid-amount.ts';
import { patched } from '../../base/plain-data.ts';
import { freeId } from '../../editing/edits/nodes.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import { type Catalog, catalogOf } from '../../model/catalog/catalog.ts';
import { LinkNamer } from '../../model/link-ids.ts';
import type { Scenario, ScenarioLink, ScenarioNode, Settings } from '../../model/scenario.ts';
import { type Good, goodName, idOf, mediumOf } from './good.ts';
import { burstRate, metered, rateWithHeadroom, unmetered } from './pace.ts';
import type { Flow, Plan, SizedProcess } from './plan.ts';
import { loopedInputs } from './production-chain.ts';

/** The id of the sink that takes the target. */
export const TARGET_SINK = 'target';
const MOST_MACHINES_IN_NODE = 4096;
const MOST_WORKING_NODES = 500;

/** Nodes that together give or take a flow. */
interface End extends Flow {
  readonly ids: readonly string[];
  readonly role: 'supply' | 'process' | 'sink';
}

/** `total` in so many parts, as even as whole numbers allow. */
export function evenParts(total: number, parts: number): number[] {
  return Array.from({ length: parts }, (_, index) => Math.floor((total + parts - 1 - index) / parts));
}

function nodesFor({ count }: SizedProcess): number {
  return Math.ceil(count / MOST_MACHINES_IN_NODE);
}

/** Why the plan cannot be built, if it cannot. */
export function tooLarge({ processes }: Plan): string | undefined {
  const nodes = processes.reduce((sum, process) => sum + nodesFor(process), 0);
  return nodes > MOST_WORKING_NODES ? `It needs over ${MOST_WORKING_NODES} furnace and machine nodes.` : undefined;
}

class FactoryBuilder {
  readonly nodes: ScenarioNode[] = [];
  readonly links: ScenarioLink[] = [];
  private readonly ids = new Set<string>();
  private readonly namer = new LinkNamer();

  constructor(
    readonly catalog: Catalog,
    readonly usualBuffer: number,
  ) {}

  add(kind: string, label: string, settings: Settings, wanted: string = kind): string {
    const id = freeId(wanted, this.ids);
    this.ids.add(id);
    this.nodes.push({ id, kind, label, settings: patched({}, settings) });
    return id;
  }

  link(from: string, to: string, carries: ScenarioLink['carries'], settings: Settings = {}): void {
    this.links.push(patched({ id: this.namer.name({ from, to }, () => false), from, to, carries }, settings));
  }

  supply({ good }: Flow, rate: number, label: string = goodName(good, this.catalog)): string {
    return this.add('supply', label, { carries: mediumOf(good), resource: idOf(good), rate });
  }

  /** Links every sender to every receiver, one side being a single node. */
  fan(from: End, to: End, pace: Settings): void {
    const carries = mediumOf(from.good);
    const port = to.role === 'process' && carries === 'item' ? 'input' : undefined;
    const filter = from.role === 'process' ? [idOf(from.good)] : undefined;
    for (const sender of from.ids) for (const id of to.ids) this.link(sender, id, carries, { port, filter, ...pace });
  }

  /** A junction that stands for several nodes. */
  hub(end: End, side: 'gives' | 'takes'): End {
    const settings = { carries: mediumOf(end.good), rate: burstRate(end.rate, 3) };
    const ids = [this.add('junction', goodName(end.good, this.catalog), settings)];
    const hub: End = { ...end, ids, role: side === 'gives' ? 'supply' : 'sink' };
    if (side === 'gives') this.fan(end, hub, unmetered(end));
    else this.fan(hub, end, unmetered(end));
    return hub;
  }
}

/** Adds a process's machines or furnaces, with their catalysts and a stock that starts their loops. */
function addProcess(builder: FactoryBuilder, process: SizedProcess, { processes }: Plan): string[] {
  const { method, inputs } = process;
  const looped = loopedInputs(process, processes);
  return evenParts(process.count, nodesFor(process)).map((count) => {
    const stock = inputs.flatMap((input) => {
      const { good, amount, mean } = input;
      if (mean.equals(0)) return [{ good, amount: amount.mul(count) }];
      // As much as the slot holds.
      const least = mediumOf(good) === 'item' ? builder.catalog.stackSize(idOf(good)) : 1;
      const full = amount.mul(2).gt(least) ? amount.mul(2) : amount.mul(0).add(least);
      return looped.includes(input) ? [{ good, amount: full.mul(count) }] : [];
    });
    const items = stock
      .filter(({ good }) => mediumOf(good) === 'item')
      .map(({ good, amount }) => ({ item: idOf(good), count: amount.valueOf() }));
    if (method.variant) return builder.add('furnace', method.name, { variant: method.variant, count, input: items[0] });
    const id = builder.add('machine', method.name, {
      recipe: method.recipe.id,
      count,
      overclockers: method.overclockers || undefined,
      items: items.length > 0 ? items : undefined,
      capacity: method.energy > builder.usualBuffer ? method.energy : undefined,
    });
    for (const { good, amount } of stock.filter((each) => mediumOf(each.good) === 'fluid')) {
      const all = formatFraction(amount);
      const settings = { fluid: idOf(good), amount: all, capacity: all, maxExtract: all };
      builder.link(builder.add('tank', `Starting ${goodName(good, builder.catalog)}`, settings), id, 'fluid');
    }
    return id;
  });
}

/**
 * Carries one good from all that give it to all that take it. Where a made good splits or merges, each link is held to
 * its planned rate: otherwise a machine with time to spare would take what another needs.
 */
function connect(builder: FactoryBuilder, givers: readonly End[], takers: readonly End[]): void {
  const isSole = (ends: readonly End[], role: End['role']): boolean => ends.length === 1 && ends[0].role === role;
  const isFree = givers.length + takers.length === 2 || isSole(givers, 'supply') || isSole(takers, 'sink');
  const needsHub = (giver: End): boolean =>
    takers.some(({ ids }) => ids[0] === giver.ids[0] || (giver.ids.length > 1 && (!isFree || ids.length > 1)));
  const from = givers.map((end) => (needsHub(end) ? builder.hub(end, 'gives') : end));
  const to = takers.map((end) => (!isFree && end.ids.length > 1 ? builder.hub(end, 'takes') : end));
  const wanted = to.map(({ rate }) => rate);
  for (const giver of from) {
    let left = giver.rate;
    to.forEach((taker, index) => {
      const flow = { good: giver.good, rate: left.lt(wanted[index]) ? left : wanted[index] };
      if (flow.rate.equals(0)) return;
      builder.fan(giver, taker, isFree ? unmetered(flow) : metered(flow, builder.catalog));
      [left, wanted[index]] = [left.sub(flow.rate), wanted[index].sub(flow.rate)];
    });
  }
}

/** The planned factory as a scenario of its own, with the definitions of `scenario` and no positions. */
export function buildFactory(scenario: Scenario, plan: Plan, options?: ScenarioOptions): Scenario {
  const builder = new FactoryBuilder(
    catalogOf(scenario),
    Number(registryOf(options).kind('machine')?.fields.capacity.default),
  );
  const ends = new Map<Good, { givers: End[]; takers: End[] }>();
  const join = (side: 'givers' | 'takers', end: End): void => {
    const sides = ends.get(end.good) ?? { givers: [], takers: [] };
    ends.set(end.good, sides);
    const same = sides[side].findIndex(({ ids }) => ids === end.ids);
    if (same >= 0) sides[side][same] = { ...end, rate: end.rate.add(sides[side][same].rate) };
    else if (end.rate.gt(0)) sides[side].push(end);
  };
  const addSink = (flow: Flow, prefix: string, id?: string): void => {
    const label = prefix + goodName(flow.good, builder.catalog);
    join('takers', { ...flow, role: 'sink', ids: [builder.add('sink', label, { carries: mediumOf(flow.good) }, id)] });
  };

  addSink(plan.target, '', TARGET_SINK);
  const banks = plan.processes.map((process) => ({ process, ids: addProcess(builder, process, plan) }));
  for (const { process, ids } of banks) {
    const endOf = (good: Good, mean: Fraction): End => ({ good, rate: mean.mul(process.crafts), ids, role: 'process' });
    for (const { good, mean } of process.inputs) join('takers', endOf(good, mean));
    for (const { good, mean } of process.outputs) join('givers', endOf(good, mean));
  }
  for (const flow of plan.surplus) addSink(flow, 'Surplus ');
  for (const flow of plan.raw) {
    const { givers = [], takers = [] } = ends.get(flow.good) ?? {};
    const rate =
      givers.length > 0 ? burstRate(flow.rate, takers.length) : rateWithHeadroom(flow.rate) + takers.length - 1;
    join('givers', { ...flow, role: 'supply', ids: [builder.supply(flow, rate)] });
  }
  for (const { givers, takers } of ends.values()) connect(builder, givers, takers);

  const needing = (need: 'energy' | 'heat'): string[] =>
    banks.flatMap(({ process, ids }) => (process.method[need] ? ids : []));
  if (plan.peakEnergy > 0) {
    const mains = builder.add('supply', 'Energy', { rate: plan.peakEnergy });
    for (const id of needing('energy')) builder.link(mains, id, 'energy');
  }
  if (plan.fuel) {
    const fuel = builder.supply(
      plan.fuel,
      rateWithHeadroom(plan.fuel.rate),
      `Fuel: ${goodName(plan.fuel.good, builder.catalog)}`,
    );
    for (const id of needing('heat'))
      builder.link(fuel, id, 'item', { port: 'fuel', rate: rateWithHeadroom(plan.fuel.rate), interval: 1 });
  }
  const { nodes, links } = builder;
  const name = `${goodName(plan.target.good, builder.catalog)} factory`;
  const dropped = { description: null, seed: null, groups: null, notes: null };
  return patched({ ...scenario, name, nodes, links, events: [], checks: [] }, dropped);
}
