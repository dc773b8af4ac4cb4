import type { RecipeFormat } from '../formats/format.ts';
import { namespaceOf } from '../json.ts';
import { appliedEnergistics } from './applied-energistics.ts';
import { craftsAndAdditions } from './crafts-and-additions.ts';
import { create } from './create.ts';
import { enderIo } from './ender-io.ts';
import { farmersDelight } from './farmers-delight.ts';
import { immersiveEngineering } from './immersive-engineering.ts';
import { industrialForegoing } from './industrial-foregoing.ts';
import { mekanism, mekanismGenerators } from './mekanism.ts';
import { minecraft } from './minecraft.ts';
import type { ModSupport } from './mod-support.ts';
import { modernIndustrialization } from './modern-industrialization.ts';
import { oritech } from './oritech.ts';
import { techReborn } from './tech-reborn.ts';
import { thermal } from './thermal.ts';

export const SUPPORTED_MODS: readonly ModSupport[] = [
  minecraft,
  appliedEnergistics,
  craftsAndAdditions,
  create,
  enderIo,
  farmersDelight,
  immersiveEngineering,
  industrialForegoing,
  mekanism,
  mekanismGenerators,
  modernIndustrialization,
  oritech,
  techReborn,
  thermal,
];

interface Reader {
  readonly mod: ModSupport;
  readonly format: RecipeFormat;
}

const READERS = new Map(
  SUPPORTED_MODS.flatMap((mod) =>
    Object.entries(mod.formats).map(([type, format]): [string, Reader] => [
      type.includes(':') ? type : `${mod.id}:${type}`,
      { mod, format },
    ]),
  ),
);

/** Undefined for a type that has to be guessed. */
export function readerOf(type: string): Reader | undefined {
  const mod = SUPPORTED_MODS.find(({ id }) => id === namespaceOf(type));
  return READERS.get(type) ?? (mod?.anyType && { mod, format: mod.anyType });
}
