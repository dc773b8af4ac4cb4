import type { Catalog } from '../../../model/catalog/catalog.ts';
import type { Recipe } from '../../../model/catalog/catalog-data.ts';
import type { MachineType } from '../../../model/catalog/machine-type.ts';
import type { MachineChoice } from '../../../model/catalog/machines.ts';
import { namedMachine, nameOfType } from '../../../model/catalog/machines.ts';
import type { Operation } from '../../../model/catalog/operation.ts';
import { choiceFault, operationOf } from '../../../model/catalog/operation.ts';
import type { Slot } from '../../../storage/slot.ts';
import type { SettingFault } from '../../api/kind.ts';
import type { NodeBuilder } from '../../api/node-builder.ts';
import type { Shaft } from '../../api/shaft.ts';
import { overclocked } from '../overclock.ts';
import type { Drive } from './drives.ts';
import { TurningDrive, WarmingDrive } from './drives.ts';

/** A list stands in place of the one recipe. */
function recipesOf({ recipe, recipes }: { recipe?: string; recipes: readonly string[] }, catalog: Catalog): Recipe[] {
  const ids = recipes.length > 0 ? new Set(recipes) : [recipe ?? []].flat();
  return [...ids].flatMap((id) => catalog.recipe(id) ?? []);
}

type Setup = MachineChoice & Parameters<typeof recipesOf>[0] & Record<'capacity' | 'count' | 'overclockers', number>;

/** What a node's settings come to. */
interface Works {
  readonly type: MachineType | undefined;
  readonly operations: readonly Operation[];
  readonly recipes: readonly Recipe[];
  readonly lanes: number;
  /** In E, for all its machines. Each overclocker adds one. */
  readonly buffer: number;
  /** For each rpm, if it runs on rotation. */
  readonly stress: number | undefined;
}

/** More crafts at once than this would take a tick too long to count. */
const MOST_LANES = 65_536;

export function worksOf(setup: Setup, catalog: Catalog): Works {
  const type = namedMachine(setup, catalog);
  const operations = recipesOf(setup, catalog).map((recipe) => operationOf(recipe, setup, catalog));
  const most = (figure: (operation: Operation) => number): number => Math.max(0, ...operations.map(figure));
  const lanes = most((each) => each.lanes) || 1;
  const buffer =
    Math.max(
      setup.capacity,
      most((each) => each.buffer),
    ) *
    (1 + setup.overclockers);
  const tick = type ? most(({ recipe }) => overclocked(recipe, setup.overclockers).energy) * lanes : 0;
  return {
    type,
    operations,
    recipes: operations.map(({ recipe }) => recipe),
    lanes,
    buffer: Math.max(buffer, tick) * setup.count,
    stress: type?.stress === undefined ? undefined : most(({ stress = 0 }) => stress) * setup.count,
  };
}

export function setupFaults(setup: Setup, { type, lanes }: Works, catalog: Catalog): SettingFault[] {
  const hasOwnSpeed = type && (type.rate ?? type.stress ?? type.upgrades) !== undefined;
  return [
    choiceFault(recipesOf(setup, catalog), setup, catalog) ?? [],
    hasOwnSpeed && setup.overclockers > 0
      ? { setting: 'overclockers', message: `The ${nameOfType(type)} takes no overclockers.` }
      : [],
    lanes * setup.count > MOST_LANES
      ? { setting: 'count', message: `At ${lanes} lanes each, there can be at most ${Math.floor(MOST_LANES / lanes)}.` }
      : [],
  ].flat();
}

export function driveOf(
  node: NodeBuilder,
  { type, operations }: Works,
  buffer: Slot,
  shaft: Shaft | undefined,
): Drive | undefined {
  if (shaft) return new TurningDrive(node, operations, buffer, shaft, type?.pace);
  return operations.some(({ warmUp }) => warmUp) ? new WarmingDrive(node, operations, buffer) : undefined;
}
