import type { Feature } from '../feature.ts';
import { catalogCommand } from './entries/catalog-command.ts';
import { CatalogWindow } from './entries/catalog-window.tsx';
import { RecipeNote } from './entries/machine-recipe.tsx';
import { GeneratorFacts, GeneratorList } from './machines/generators.tsx';
import { CorrectionWindow } from './packs/correction-window.tsx';
import { startPacks } from './packs/pack-actions.ts';
import { PACK_COMMANDS } from './packs/pack-commands.ts';
import { PacksWindow } from './packs/packs-window.tsx';
import { BrowseRecipes } from './recipes/browse-recipes.tsx';
import { GuessedNote, GuessedTag } from './recipes/guessed-mark.tsx';
import { RecipeBrowser } from './recipes/recipe-browser.tsx';

/** The user's own items and recipes, and those of imported packs. */
export const catalog: Feature = {
  commands: [catalogCommand, ...PACK_COMMANDS],
  startUp: [startPacks],
  settingNotes: [RecipeNote, GeneratorFacts],
  librarySections: [GeneratorList],
  scenarioActions: [catalogCommand],
  libraryButtons: [BrowseRecipes],
  cardTags: [GuessedTag],
  nodeContents: [GuessedNote],
  dialogs: [CatalogWindow, PacksWindow, CorrectionWindow, RecipeBrowser],
};
