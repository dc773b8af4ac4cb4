import type { Catalog } from '../../model/catalog/catalog.ts';
import { STATUS_CODE } from '../../model/status.ts';
import { HELD_AMOUNT, HELD_RESOURCE } from '../../storage/slot.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { inlet } from '../api/port.ts';
import {
  CONTAINER_FIELDS,
  type ContainerSlots,
  containerMachine,
  containerPorts,
  passItem,
  replaceItem,
} from '../parts/container-machine.ts';

function isFillable(id: string, catalog: Catalog): boolean {
  return catalog.item(id)?.fluidCapacity !== undefined || catalog.containers.some(({ empty }) => empty === id);
}

export const filler = defineKind({
  id: 'filler',
  name: 'Filler',
  group: 'Fluid',
  summary: 'Fills buckets, bottles and portable tanks',
  rule: 'It works while it has an empty container, enough of a fluid that the container takes, and room for the full one. After the set time, the container is filled in one step. A portable tank keeps the fluid and its properties inside the item.',
  icon: 'arrow-down-to-line',
  aliases: 'bottler canner spout',
  fields: {
    ...CONTAINER_FIELDS,
    portion: field.fluidAmount('Portion', { absent: 'to the brim', help: 'How full it makes a portable tank.' }),
  },
  ports: (settings) => containerPorts(settings, inlet('fluid', 'fluid')),
  build(node, settings) {
    const { cells, slots, resources, catalog } = node;
    const portion = resources.units('fluid', settings.portion);
    const containers = node.table('fillable', ({ medium, id }) => {
      if (medium !== 'item' || !isFillable(id, catalog)) return undefined;
      const capacity = catalog.item(id)?.fluidCapacity;
      if (capacity !== undefined) return resources.units('fluid', capacity);
      return node.table(`fills of ${id}`, (fluid) => {
        const fill = fluid.medium === 'fluid' ? catalog.fill(id, fluid.id) : undefined;
        return fill && { full: node.sample('item', fill.full), amount: resources.units('fluid', fill.amount) };
      });
    });

    /** One that has its portion already, or another fluid, goes through as it is. */
    function fillPortable(own: ContainerSlots, capacity: number): number {
      const { input, tank } = own;
      const filled = resources.spareSample;
      const held = cells.get(input + HELD_AMOUNT);
      const holdsOther =
        held > 0 && slots.amount(tank) > 0 && cells.get(input + HELD_RESOURCE) !== slots.resource(tank);
      const amount = holdsOther ? 0 : Math.min(portion, capacity) - held;
      slots.copyIdentity(filled, input);
      if (amount > 0) {
        if (slots.extract(tank, amount) < amount) return STATUS_CODE.starved;
        slots.mix(filled, held, tank, amount);
        cells.set(filled + HELD_RESOURCE, slots.resource(tank));
        cells.set(filled + HELD_AMOUNT, held + amount);
      }
      return passItem(node, input, own.output, filled) ? STATUS_CODE.working : STATUS_CODE.blocked;
    }

    function amount({ input, tank }: ContainerSlots): number {
      const container = containers[slots.resource(input)];
      if (typeof container === 'number') return Math.min(portion, container);
      return container?.[slots.resource(tank)]?.amount ?? resources.unitsPerBucket;
    }

    return containerMachine(
      node,
      settings,
      { key: 'fillable', accepts: isFillable },
      { isInward: true, amount },
      (own) => {
        const container = containers[slots.resource(own.input)];
        if (typeof container === 'number') return fillPortable(own, container);
        const fill = container?.[slots.resource(own.tank)];
        if (!fill || slots.amount(own.tank) < fill.amount) return STATUS_CODE.starved;
        slots.use(own.tank, fill.amount);
        return replaceItem(node, own, fill.full) ? STATUS_CODE.working : STATUS_CODE.blocked;
      },
    );
  },
});
