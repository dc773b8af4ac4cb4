import type { Catalog } from '../../model/catalog/catalog.ts';
import { STATUS_CODE } from '../../model/status.ts';
import { HELD_AMOUNT, HELD_RESOURCE } from '../../storage/slot.ts';
import { defineKind } from '../api/kind.ts';
import { outlet } from '../api/port.ts';
import {
  CONTAINER_FIELDS,
  type ContainerSlots,
  containerMachine,
  containerPorts,
  passItem,
  replaceItem,
} from '../parts/container-machine.ts';

function isPortable(id: string, catalog: Catalog): boolean {
  return catalog.item(id)?.fluidCapacity !== undefined;
}

export const emptier = defineKind({
  id: 'emptier',
  name: 'Emptier',
  group: 'Fluid',
  summary: 'Pours containers back into a pipe',
  rule: 'It works while it has a full container, and room for both the fluid and the empty container. After the set time, the container is emptied in one step. Portable tanks that have been emptied stack again.',
  icon: 'arrow-up-from-line',
  aliases: 'drain uncanner',
  fields: CONTAINER_FIELDS,
  ports: (settings) => containerPorts(settings, outlet('fluid', 'fluid')),
  build(node, settings) {
    const { cells, slots, resources, catalog } = node;
    const containers = node.table('drainable', ({ medium, id }) => {
      if (medium !== 'item') return undefined;
      if (isPortable(id, catalog)) return 'portable';
      const drain = catalog.drain(id);
      return (
        drain && {
          empty: node.sample('item', drain.empty),
          fluid: node.sample('fluid', drain.fluid),
          amount: resources.units('fluid', drain.amount),
        }
      );
    });

    function emptyPortable(own: ContainerSlots): number {
      const { input, tank } = own;
      const held = cells.get(input + HELD_AMOUNT);
      if (held > 0) {
        const fluid = resources.spareSample;
        slots.copyIdentity(fluid, resources.samples[cells.get(input + HELD_RESOURCE)]);
        slots.mix(fluid, 0, input, held);
        if (slots.insert(tank, fluid, held) < held) return STATUS_CODE.blocked;
      }
      return passItem(node, input, own.output, resources.samples[slots.resource(input)])
        ? STATUS_CODE.working
        : STATUS_CODE.blocked;
    }

    const accepts = (id: string): boolean => isPortable(id, catalog) || catalog.drain(id) !== undefined;
    function amount({ input }: ContainerSlots): number {
      const container = containers[slots.resource(input)];
      return container === 'portable' ? cells.get(input + HELD_AMOUNT) : (container?.amount ?? 0);
    }

    return containerMachine(node, settings, { key: 'drainable', accepts }, { isInward: false, amount }, (own) => {
      const container = containers[slots.resource(own.input)];
      if (container === 'portable') return emptyPortable(own);
      if (!container) return STATUS_CODE.starved;
      if (slots.room(own.tank, container.fluid) < container.amount) return STATUS_CODE.blocked;
      slots.make(own.tank, container.fluid, container.amount);
      return replaceItem(node, own, container.empty) ? STATUS_CODE.working : STATUS_CODE.blocked;
    });
  },
});
