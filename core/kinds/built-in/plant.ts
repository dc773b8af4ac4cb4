import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Boiling, GeneratorType } from '../../model/catalog/machine-type.ts';
import { nameOfType } from '../../model/catalog/machines.ts';
import type { NodeReading } from '../../model/reading.ts';
import { STATUS_CODE } from '../../model/status.ts';
import { TICK } from '../../storage/cells.ts';
import { listed } from '../../storage/filter.ts';
import type { Store } from '../../storage/store.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import type { Rates } from '../api/rates.ts';
import { COUNT, SENDER_FIELDS, stackField } from '../parts/common-fields.ts';
import { FUEL_INLET, SPENT_OUTLET } from '../parts/fuel-feed.ts';
import { energyIn, fuelsTaken, PlantFuel } from '../parts/plant-fuel.ts';
import { energyStore, fractionOf, timesIn } from '../parts/stock.ts';

const DAY_TICKS = 24_000;
const LEAST_BUFFER = 10_000;
/** In buckets. */
const LEAST_TANK = 10;

function typeOf({ generatorType }: { generatorType?: string }, catalog: Catalog): GeneratorType | undefined {
  return generatorType === undefined ? undefined : catalog.generatorType(generatorType);
}

/** Where the fuel's energy goes: into a buffer, or into steam. */
interface Product {
  readonly store: Store;
  /** The E of fuel that it can use on this tick, given what one generator makes. */
  wanted(output: number): number;
  /** Uses up to that much, and returns what it used. */
  make(energy: number): number;
  /** Why it wants none. */
  idleStatus(): number;
  rates(): Rates;
  figure(used: number): Pick<NodeReading, 'unit' | 'value' | 'limit' | 'resource'>;
}

function energyProduct(node: NodeBuilder, type: GeneratorType, count: number, outputNow: () => number): Product {
  const { slots } = node;
  const most = Math.max(type.output, ...(type.fuels ?? []).map(({ output = 0 }) => output));
  const store = energyStore(node, { capacity: Math.max(type.buffer ?? LEAST_BUFFER, 2 * most) * count });
  const [buffer] = store.slots;
  return {
    store,
    wanted: (output) => Math.min(output * count, slots.room(buffer)),
    make(energy) {
      slots.make(buffer, buffer, energy);
      return energy;
    },
    idleStatus: () => STATUS_CODE.full,
    rates: () => ({ needs: [], gives: [{ slot: buffer, amount: 1, perTick: outputNow() * count }] }),
    figure: (used) => ({ unit: 'energy/t', value: used, limit: outputNow() * count }),
  };
}

function steamProduct(node: NodeBuilder, { output }: GeneratorType, boils: Boiling, count: number): Product {
  const { slots, resources, catalog } = node;
  const [takes, gives] = [resources.units('fluid', boils.waterRate), resources.units('fluid', boils.steamRate)];
  const capacity = Math.max(LEAST_TANK * resources.unitsPerBucket, 2 * takes, 2 * gives) * count;
  const [water] = node.store('water', {
    medium: 'fluid',
    slots: [{ capacity, accepts: listed([boils.water], 'fluid') }],
  }).slots;
  const store = node.store('steam', { medium: 'fluid', slots: [{ capacity }] });
  const [steam] = store.slots;
  const fresh = node.sample('fluid', boils.steam);
  return {
    store,
    wanted: () => output * timesIn(slots.room(steam, fresh), gives, timesIn(slots.amount(water), takes, count)),
    make(energy) {
      const boiling = Math.floor(energy / output);
      slots.use(water, takes * boiling);
      slots.make(steam, fresh, gives * boiling);
      return output * boiling;
    },
    idleStatus: () => (slots.amount(water) < takes ? STATUS_CODE.starved : STATUS_CODE.blocked),
    rates: () => ({
      needs: [{ slot: water, amount: takes, perTick: takes * count, name: catalog.nameOf(boils.water) }],
      gives: [{ slot: steam, sample: fresh, amount: gives, perTick: gives * count }],
    }),
    figure: (used) => ({
      unit: 'fluid/t',
      value: resources.shown('fluid', (gives * used) / output),
      limit: resources.shown('fluid', gives * count),
      resource: boils.steam,
    }),
  };
}

export const plant = defineKind({
  id: 'mod-generator',
  name: 'Mod generator',
  group: 'Energy',
  summary: 'A generator or boiler from a mod',
  rule: 'It is one of the generators or boilers that the packs or the catalog name, and burns that one’s own fuels. On each tick it makes its output, or less if its fuel, its water or the room for what it makes runs out. It burns only what it needs.',
  icon: 'factory',
  fields: {
    generatorType: field.reference('Generator', {
      to: 'generatorType',
      absent: 'none',
      help: 'Import a mod to choose among its own.',
    }),
    fuel: { ...stackField('Fuel'), help: 'What it has to burn at tick 0.' },
    count: COUNT,
    ...SENDER_FIELDS,
  },
  ports(settings, catalog) {
    const type = typeOf(settings, catalog);
    const { items, fluids } = type ? fuelsTaken(type) : { items: true, fluids: true };
    return [
      ...(type?.boils ? [inlet('fluid', 'water', { name: 'water', label: 'Water' })] : []),
      ...(fluids ? [inlet('fluid', 'fluid', { label: 'Fuel', minor: Boolean(type?.boils) })] : []),
      ...(items ? [FUEL_INLET, SPENT_OUTLET] : []),
      type?.boils ? outlet('fluid', 'steam', { label: 'Steam' }) : outlet('energy', 'energy'),
    ];
  },
  production(settings, catalog) {
    const type = typeOf(settings, catalog);
    return type ? { generator: nameOfType(type) } : {};
  },
  faults(settings, catalog) {
    const [type, { fuel }] = [typeOf(settings, catalog), settings];
    if (!type || !fuel || energyIn(type, 'item', fuel.item, catalog) > 0) return [];
    return [{ setting: 'fuel', message: `The ${nameOfType(type)} does not burn ${catalog.nameOf(fuel.item)}.` }];
  },
  build(node, settings) {
    const { cells, slots } = node;
    const { count } = settings;
    const chosen = typeOf(settings, node.catalog);
    // Until it has a type, it has the stores for any link, and burns nothing.
    const type = chosen ?? { id: '', output: 0 };
    const fuel = new PlantFuel(node, type, settings.fuel, count, LEAST_TANK);
    const product = type.boils
      ? steamProduct(node, type, type.boils, count)
      : energyProduct(node, type, count, () => fuel.output);
    const made = node.cell('made');
    const outcome = new Outcome(node);
    const isDark = (): boolean => type.daylight === true && (cells.get(TICK) - 1) % DAY_TICKS >= DAY_TICKS / 2;

    function produce(): number {
      cells.set(made, 0);
      if (isDark()) return STATUS_CODE.dark;
      const wanted = product.wanted(fuel.output);
      if (wanted === 0) return product.idleStatus();
      const ready = fuel.ready(wanted);
      // The fuel that was just lit may give less a tick than the last.
      cells.set(made, product.make(Math.min(ready, product.wanted(fuel.output))));
      fuel.spend(cells.get(made));
      return cells.get(made) > 0 ? STATUS_CODE.working : STATUS_CODE['no-fuel'];
    }

    return {
      produce: chosen && (() => outcome.record(produce())),
      rates() {
        const { needs, gives } = product.rates();
        return {
          needs: [...needs, ...fuel.needs()],
          gives: isDark() ? gives.map((rate) => ({ ...rate, perTick: 0 })) : gives,
        };
      },
      gauge: [product.store],
      outcome,
      status: () => (chosen ? outcome.status : 'not-set-up'),
      reading: () => ({
        ...fuel.reading(),
        ...product.figure(cells.get(made)),
        level: fractionOf(slots.amount(product.store.slots[0]), slots.capacity(product.store.slots[0])),
      }),
    };
  },
});
