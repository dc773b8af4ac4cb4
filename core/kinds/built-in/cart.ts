import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { NodeReading } from '../../model/reading.ts';
import { TICK } from '../../storage/cells.ts';
import { metered } from '../../storage/meter.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Store } from '../../storage/store.ts';
import { field, type ValuesOf } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import type { Subject } from '../api/lookup.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import type { Cargo } from '../api/registry.ts';
import { fluidReading } from '../parts/fluid-reading.ts';
import { inventoryReading, inventoryStore } from '../parts/inventory.ts';
import { energyStore, fractionOf, totalIn } from '../parts/stock.ts';

const FIELDS = {
  carries: field.choice(
    'Carries',
    { item: 'A chest', fluid: 'A tank', energy: 'A battery' },
    { default: 'item', help: 'Whether its cargo is items, fluid or energy.' },
  ),
  capacity: field.perMedium<FluidAmount>('Capacity', {
    item: field.whole('Slots', { default: 27, min: 1, max: 1024, help: 'How many stacks it takes on one trip.' }),
    fluid: field.fluidAmount('Capacity', { default: 16, help: 'The most that it takes on one trip.' }),
    energy: field.whole('Capacity', { default: 40_000, unit: 'E', help: 'The most that it takes on one trip.' }),
  }),
  stops: field.list(
    'Stops',
    field.record('Stop', {
      station: field.node('Station', {
        kinds: ['station'],
        absent: 'none',
        help: 'Where it stands to load or unload.',
      }),
      leave: field.choice(
        'Leaves',
        { idle: 'When nothing moves', full: 'When full', empty: 'When empty', time: 'After its wait' },
        { default: 'idle', help: 'What it waits for before it sets off.' },
      ),
      wait: field.whole('Wait', {
        default: 20,
        min: 1,
        unit: 'ticks',
        help: 'How long it stands, or how long nothing must move.',
      }),
      travel: field.whole('Travel', { default: 100, min: 1, unit: 'ticks', help: 'From here to the next stop.' }),
    }),
    { help: 'It starts at the first, and returns there after the last.' },
  ),
};

type CartSettings = ValuesOf<typeof FIELDS>;

/** The cart's answer to the cargo lookup. Its store is named for its medium. */
export function cartCargo(subject: Subject): Cargo[] {
  const { carries, stops } = subject.settings as CartSettings;
  return [{ medium: carries, store: carries, stations: stops.flatMap((stop) => stop.station ?? []) }];
}

function holdOf(node: NodeBuilder, { carries, capacity }: CartSettings): [Store, () => Omit<NodeReading, 'status'>] {
  const size = node.resources.units(carries, capacity);
  if (carries === 'item') {
    const chest = inventoryStore(node, { items: [], slots: size, slotRules: [] });
    return [chest, () => inventoryReading(node, chest)];
  }
  if (carries === 'fluid') {
    const tank = node.store('fluid', { medium: 'fluid', slots: [{ capacity: size }] });
    return [tank, () => fluidReading(node, tank)];
  }
  const battery = energyStore(node, { capacity: size });
  const held = (): number => totalIn(node.cells, battery);
  return [battery, () => ({ unit: 'energy', value: held(), limit: size, level: fractionOf(held(), size) })];
}

export const cart = defineKind({
  id: 'cart',
  name: 'Cart',
  group: 'Transport',
  summary: 'Carries a load between stations',
  rule: 'It has no ports: the station where it stands reaches its cargo. When a stop’s rule is met it leaves at the end of that tick, and after the travel time it stands at the next stop.',
  icon: 'truck',
  aliases: 'minecart train wagon truck',
  fields: FIELDS,
  presets: [
    { name: 'Tank cart', settings: { carries: 'fluid' } },
    { name: 'Battery cart', settings: { carries: 'energy' } },
  ],
  build(node, settings) {
    const { cells, slots } = node;
    const { stops } = settings;
    const stop = node.cell('stop');
    const underWay = node.cell('underWay');
    const clock = node.cell('clock');
    const refusedOn = node.cell('refusedOn');
    const [hold, picture] = holdOf(node, settings);
    let hasRoute = false;
    node.whenBuilt((surroundings) => {
      hasRoute = stops.length > 0 && stops.every(({ station }) => surroundings.peer(station));
    });
    // An edit may have taken stops away.
    const stopIndex = (): number => cells.get(stop) % stops.length;
    const isFull = (slot: number): boolean => slots.amount(slot) > 0 && slots.room(slot) === 0;

    function isTimeToGo({ leave, wait }: CartSettings['stops'][number]): boolean {
      if (leave === 'full' && hold.slots.every(isFull)) return true;
      if (leave === 'empty') return totalIn(cells, hold) === 0;
      const isBusy = metered(cells.values, hold.intake) + metered(cells.values, hold.outflow) > 0;
      if (leave !== 'time' && isBusy) cells.set(clock, 0);
      // Part stacks make it as full as it will get, once it has to turn away all that is offered.
      return cells.get(clock) >= wait && (leave !== 'full' || cells.get(refusedOn) === cells.get(TICK));
    }

    function standsAt(station: string, offered: Slot | undefined): boolean {
      if (!hasRoute || cells.get(underWay) === 1 || stops[stopIndex()].station !== station) return false;
      if (offered === undefined || stops[stopIndex()].leave !== 'full') return true;
      for (const slot of hold.slots) if (slots.room(slot, offered) > 0) return true;
      cells.set(refusedOn, cells.get(TICK));
      return true;
    }

    return {
      work() {
        if (!hasRoute) return;
        const here = stops[stopIndex()];
        const travelling = cells.get(underWay) === 1;
        cells.add(clock, 1);
        if (travelling ? cells.get(clock) < here.travel : !isTimeToGo(here)) return;
        if (travelling) cells.set(stop, (stopIndex() + 1) % stops.length);
        cells.set(underWay, travelling ? 0 : 1);
        cells.set(clock, 0);
      },
      standsAt: (station) => (offered) => standsAt(station, offered),
      gauge: [hold],
      status() {
        if (!hasRoute) return 'not-set-up';
        return cells.get(underWay) === 1 ? 'travelling' : 'docked';
      },
      reading: () => ({
        ...picture(),
        stop: hasRoute ? stopIndex() : undefined,
        progress: hasRoute && cells.get(underWay) === 1 ? fractionOf(cells.get(clock), stops[stopIndex()].travel) : 0,
      }),
    };
  },
});
