import type { Recipe } from '../../model/catalog/catalog-data.ts';
import type { GeneratorFuel } from '../../model/catalog/machine-type.ts';
import type { LoadedPacks } from '../conditions.ts';
import { Skip } from '../pack.ts';
import type { TagRegistry } from '../tags.ts';
import type { RecipeFile } from './recipe-file.ts';

export type RecipeBody = Omit<Recipe, 'id' | 'name' | 'type'>;

/** What one recipe file comes to. */
type FileContent =
  | RecipeBody
  /** Several recipes. The first has the file's id. */
  | { readonly recipes: readonly RecipeBody[] }
  /** One of the equally likely results of the type's single recipe. */
  | { readonly draw: RecipeBody }
  /** Something that the generator named after the type burns. */
  | { readonly fuel: GeneratorFuel };

export interface FormatContext extends LoadedPacks {
  /** That of the file being read. Where a tag must give one item, that mod's own is preferred. */
  readonly namespace: string;
  /** The ids that an id or `#tag` stands for. */
  readonly members: (pattern: string, of?: TagRegistry) => readonly string[];
  /** The id of a liquid, which differs from the game's where a chemical has that one too. */
  readonly liquid: (id: string) => string;
  /** What stays behind when an item is crafted with. */
  readonly remainder: (id: string) => string | undefined;
}

/** Reads the files of one recipe type. Throws a `Skip` for what it cannot read faithfully. */
export type RecipeFormat = (file: RecipeFile) => FileContent;

/** A type that is known, and is left out for this reason. */
export function leftOut(reason: string): RecipeFormat {
  return () => {
    throw new Skip(reason);
  };
}

export const NOT_A_MACHINE = leftOut('It is not a machine’s recipe.');

/** Work done by hand takes no time in the game, and a machine must take some. */
export const HANDWORK_TICKS = 20;
