import type { CompileInput } from '../../engine/compile-input.ts';
import { LOSS_OWED, LOST_BACK, MOVED, MOVED_BACK } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import type { World } from '../../engine/world.ts';
import { TICK } from '../../storage/cells.ts';
import { ENERGY, LOST, MADE, USED } from '../../storage/resources.ts';
import { AMOUNT, HELD_AMOUNT, HELD_RESOURCE } from '../../storage/slot.ts';

/** `back` and `lostBack` are the part that a two-way link carried from its `to`. */
type LinkTally = Readonly<Record<'moved' | 'lossOwed' | 'back' | 'lostBack', number>>;

/** The running totals of energy at one tick. Two of them say where the energy went in between. */
export interface EnergyTally {
  readonly input: CompileInput;
  readonly tick: number;
  readonly made: number;
  readonly used: number;
  readonly lost: number;
  /** By node id, with what its items hold. */
  readonly stock: ReadonlyMap<string, number>;
  readonly links: ReadonlyMap<string, LinkTally>;
}

function stockOf({ stores }: LiveNode, values: Float64Array): number {
  let total = 0;
  for (const { rule, slots } of stores.values()) {
    for (const slot of rule.endless ? [] : slots) {
      if (rule.medium === 'energy') total += values[slot + AMOUNT];
      else if (values[slot + HELD_RESOURCE] === ENERGY) total += values[slot + HELD_AMOUNT] * values[slot + AMOUNT];
    }
  }
  return total;
}

/** `values` may be earlier cells of the same compilation. */
export function energyTally(world: World, values: Float64Array = world.cells.values): EnergyTally {
  const row = world.resources.ledgerRows[ENERGY];
  const cables = world.links.filter(({ carries }) => carries === 'energy');
  return {
    input: world.input,
    tick: values[TICK],
    made: values[row + MADE],
    used: values[row + USED],
    lost: values[row + LOST],
    stock: new Map(world.nodes.map((node) => [node.id, stockOf(node, values)])),
    links: new Map(
      cables.map(({ id, address, isTwoWay }) => {
        const [back, lostBack] = isTwoWay ? [values[address + MOVED_BACK], values[address + LOST_BACK]] : [0, 0];
        return [id, { moved: values[address + MOVED], lossOwed: values[address + LOSS_OWED], back, lostBack }];
      }),
    ),
  };
}
