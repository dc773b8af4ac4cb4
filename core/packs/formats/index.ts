import { cooking } from './cooking.ts';
import { crafting, stonecutting } from './crafting.ts';
import type { RecipeFormat } from './format.ts';
import { forgeHammer, modernIndustrialization } from './modern-industrialization.ts';
import { fluidGenerators, rollingMachine, techReborn } from './tech-reborn.ts';

/** The first that takes a recipe's type reads it. */
export const FORMATS: readonly RecipeFormat[] = [
  cooking,
  crafting,
  stonecutting,
  fluidGenerators,
  rollingMachine,
  techReborn,
  forgeHammer,
  modernIndustrialization,
];
