import Fraction from 'fraction.js';
import { formatFraction } from '../../base/fluid-amount.ts';
import { patched } from '../../base/plain-data.ts';
import { embedPacks } from '../../file/embed.ts';
import { registryOf, type ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import { LISTS, packsUnder } from '../../model/catalog/layers.ts';
import { machineNameOf } from '../../model/catalog/machine-name.ts';
import type { Scenario } from '../../model/scenario.ts';
import { FactoryBuilder, idFor } from './factory-builder.ts';
import { type Good, goodName, idOf, mediumOf } from './good.ts';
import { rateWithHeadroom, unmetered } from './pace.ts';
import type { Flow, Plan, SizedProcess } from './plan.ts';
import { loopedInputs, type ResolvedEntry } from './process.ts';
import { productGroups } from './product-groups.ts';
import { startingStock } from './starting-stock.ts';
import { connect, type End, peakOf, type Wiring } from './wiring.ts';

const MOST_MACHINES_IN_NODE = 4096;
const MOST_WORKING_NODES = 500;

/** The id of the sink that takes a target. */
export function targetSink(index: number): string {
  return index === 0 ? 'target' : `target-${index + 1}`;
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

/** The product and then the machine, as a card shows them, since many steps may use one kind of machine. */
function labelOf({ method: { name, kind, recipe, settings }, purpose }: SizedProcess, catalog: Catalog): string {
  const machine = kind === 'machine' ? machineNameOf(recipe, settings, catalog) : name;
  return machine ? `${goodName(purpose, catalog)} (${machine}${recipe.guessed ? ', guessed' : ''})` : name;
}

/** Adds a process's machines or furnaces, with their starting stock. */
function addProcess(builder: FactoryBuilder, process: SizedProcess, plan: Plan, usualBuffer: number): string[] {
  const { method, purpose } = process;
  const stock = startingStock(process, plan);
  const label = labelOf(process, builder.catalog);
  return evenParts(process.count, nodesFor(process)).map((count) => {
    const items = stock
      .filter(({ good }) => mediumOf(good) === 'item')
      .map(({ good, amount }) => ({ item: idOf(good), count: amount.mul(count).valueOf() }));
    const start =
      method.kind === 'machine'
        ? {
            items: items.length > 0 ? items : undefined,
            capacity:
              !method.settings.machineType && method.energy > usualBuffer ? Math.ceil(method.energy) : undefined,
          }
        : { input: items[0] };
    const id = builder.add(idFor('make', purpose), method.kind, label, { ...method.settings, count, ...start });
    for (const { good, amount } of stock.filter((each) => mediumOf(each.good) === 'fluid')) {
      const all = formatFraction(amount.mul(count));
      const settings = { fluid: idOf(good), amount: all, capacity: all, maxExtract: all };
      const tank = builder.add(idFor('start', good), 'tank', `Starting ${goodName(good, builder.catalog)}`, settings);
      builder.link(tank, id, 'fluid');
    }
    return id;
  });
}

function addSupply(builder: FactoryBuilder, { good, rate }: Flow, role: string, prefix: string): string {
  const settings = { carries: mediumOf(good), resource: idOf(good), rate: rateWithHeadroom(rate) };
  return builder.add(idFor(role, good), 'supply', prefix + goodName(good, builder.catalog), settings);
}

function addSink(builder: FactoryBuilder, good: Good, id: string, prefix: string): string {
  return builder.add(id, 'sink', prefix + goodName(good, builder.catalog), { carries: mediumOf(good) });
}

function addFuel(builder: FactoryBuilder, { fuel, spent }: Plan, furnaces: readonly string[]): void {
  if (!fuel) return;
  const supply = addSupply(builder, fuel, 'fuel', 'Fuel: ');
  for (const id of furnaces) builder.link(supply, id, 'item', { port: 'fuel', ...unmetered(fuel) });
  if (!spent) return;
  const sink = addSink(builder, spent.good, idFor('spent', spent.good), 'Surplus ');
  for (const id of furnaces) builder.link(id, sink, 'item', { filter: [idOf(spent.good)], ...unmetered(spent) });
}

/** The planned factory as a scenario of its own, with the definitions that it needs and no positions. */
export function buildFactory(plan: Plan, wiring: Wiring, options?: ScenarioOptions): Scenario {
  const { catalog, request } = plan.sources;
  const builder = new FactoryBuilder(catalog);
  const ends = new Map<Good, { givers: End[]; takers: End[] }>();
  const join = (side: 'givers' | 'takers', end: End): void => {
    const sides = ends.get(end.good) ?? { givers: [], takers: [] };
    ends.set(end.good, sides);
    const at = sides[side].findIndex(({ ids }) => ids === end.ids);
    const same = sides[side][at];
    if (same) sides[side][at] = { ...end, rate: end.rate.add(same.rate), peak: end.peak.add(same.peak) };
    else if (end.rate.gt(0)) sides[side].push(end);
  };

  const sinks = plan.targets.map(({ good }, index) => addSink(builder, good, targetSink(index), ''));
  const usualBuffer = Number(registryOf(options).kind('machine')?.fields.capacity.default);
  const banks = plan.processes.map((process) => ({ process, ids: addProcess(builder, process, plan, usualBuffer) }));
  for (const { process, ids } of banks) {
    const most = new Fraction(process.count).div(process.method.ticks);
    const endOf = ({ good, mean }: ResolvedEntry, isUrgent: boolean): End => {
      return { good, rate: mean.mul(process.crafts), peak: mean.mul(most), ids, role: 'process', isUrgent };
    };
    const looped = loopedInputs(process, plan.processes);
    for (const input of process.inputs) join('takers', endOf(input, looped.includes(input)));
    for (const output of process.outputs) join('givers', endOf(output, output.good !== process.purpose));
  }
  plan.targets.forEach((flow, index) => {
    join('takers', { ...flow, peak: flow.rate, role: 'target', ids: [sinks[index]] });
  });
  for (const flow of plan.surplus) {
    const ids = [addSink(builder, flow.good, idFor('surplus', flow.good), 'Surplus ')];
    join('takers', { ...flow, peak: flow.rate, role: 'surplus', ids });
  }
  for (const flow of plan.raw) {
    const peak = peakOf(ends.get(flow.good)?.takers ?? []);
    const id = addSupply(builder, { ...flow, rate: peak }, 'raw', plan.missing.includes(flow.good) ? 'Missing: ' : '');
    join('givers', { ...flow, peak, role: 'supply', ids: [id] });
  }
  for (const { givers, takers } of ends.values()) connect(builder, givers, takers, wiring);

  const needing = (need: 'energy' | 'heat'): string[] =>
    banks.flatMap(({ process, ids }) => (process.method[need] ? ids : []));
  if (plan.peakEnergy > 0) {
    const mains = builder.add('energy', 'supply', 'Energy', { rate: Math.ceil(plan.peakEnergy) });
    for (const id of needing('energy')) builder.link(mains, id, 'energy');
  }
  addFuel(builder, plan, needing('heat'));

  const { nodes, links } = builder;
  const named = banks.map(({ process, ids }) => ({ ids, product: goodName(process.purpose, catalog) }));
  const groups = productGroups(named, links);
  const name = `${plan.targets.map(({ good }) => goodName(good, catalog)).join(' and ')} factory`;
  const { format, version, attachmentTypes } = plan.scenario;
  const factory: Scenario = patched(
    { format, version, name, nodes, links, events: [], checks: [] },
    {
      ...Object.fromEntries(LISTS.map((list) => [list, plan.scenario[list]])),
      attachmentTypes,
      groups: groups.length > 0 ? groups : undefined,
      plan: { ...request, nodes: nodes.map(({ id }) => id) },
    },
  );
  return embedPacks(factory, packsUnder(plan.scenario), options);
}
