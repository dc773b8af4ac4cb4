import type { GeneratorFuel, GeneratorType, MachineType } from '../model/catalog/machine-type.ts';
import { readDataMap } from './data-maps.ts';
import type { FormatContext } from './formats/format.ts';
import type { Names } from './looks.ts';
import { SUPPORTED_MODS } from './mods/index.ts';
import type { ModContext } from './mods/mod-support.ts';
import type { PackStack } from './pack-stack.ts';
import type { ReadRecipes } from './recipes.ts';

interface Equipment {
  readonly machineTypes: MachineType[];
  readonly generatorTypes: GeneratorType[];
  readonly fluidFuels: GeneratorFuel[];
}

/** The machines, generators and fluid fuels of the supported mods that are there. */
export function readEquipment(stack: PackStack, context: FormatContext, names: Names, read: ReadRecipes): Equipment {
  const types = [...new Set(read.recipes.flatMap(({ type }) => type ?? []))];
  const equipment: Equipment = { machineTypes: [], generatorTypes: [], fluidFuels: [] };
  for (const mod of SUPPORTED_MODS) {
    if (!context.mods.has(mod.id) && !read.modsUsed.has(mod)) continue;
    const maps = new Map<string, ReadonlyMap<string, number>>();
    const own: ModContext = {
      types,
      nameOf: (id) => names.items.get(id),
      fuelsOf: (type) => read.fuels.get(type) ?? [],
      dataMap(path, key) {
        const map =
          maps.get(path) ??
          new Map([...readDataMap(stack, context, [mod.id, path, key])].filter(([, figure]) => figure > 0));
        maps.set(path, map);
        return map;
      },
    };
    equipment.machineTypes.push(...(mod.machines?.(own) ?? []));
    equipment.generatorTypes.push(...(mod.generators?.(own) ?? []));
    equipment.fluidFuels.push(...(mod.fluidFuels?.(own) ?? []));
  }
  return equipment;
}
