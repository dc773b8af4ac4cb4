import type { ItemEntry, RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { patternsOf } from '../../model/catalog/entries.ts';
import { Skip } from '../pack.ts';
import { withoutRepeats } from './amounts.ts';
import type { FormatContext, RecipeBody } from './format.ts';

const USED_WHOLE = /^minecraft:(powder_snow|cod|salmon|pufferfish|tropical_fish|axolotl|tadpole)_bucket$/;
const NOT_A_DRINK = /:(glass|experience|ominous|(\w+_)?empty(_\w+)?)_bottle$/;
/** A loader's own tags, such as #c:buckets/water, may be in no pack. */
const BUCKET_TAG = /^#(c|forge):(buckets\/(water|lava|milk)|(water|lava|milk)_buckets)$/;
const TOOL = /[:/_](axes?|pickaxes?|shovels?|hoes?|knife|knives|shears|hammers?|sand_?paper)$|^#\w+:tools(\/|$)/;
/** A file with more ways than this to leave something behind is not worth a recipe for each. */
const MOST_VARIANTS = 8;

/** What stays behind when an item is crafted with or burnt. The game has this in code, so it goes by the id. */
export function remainderOf(id: string): string | undefined {
  if (id === 'minecraft:dragon_breath' || (id.endsWith('_bottle') && !NOT_A_DRINK.test(id))) {
    return 'minecraft:glass_bottle';
  }
  return id.endsWith('_bucket') && !USED_WHOLE.test(id) ? 'minecraft:bucket' : undefined;
}

/** Whether it wears, rather than being used up, where a machine holds it. */
export function isTool(entry: RecipeEntry): boolean {
  return 'item' in entry && patternsOf(entry, 'item').every((pattern) => TOOL.test(pattern));
}

interface Way {
  readonly input: RecipeEntry;
  readonly left?: ItemEntry;
}

/** An input once for each thing that its choices leave behind. */
function waysOf(input: RecipeEntry, { members, remainder }: FormatContext): Way[] {
  if (!('item' in input) || input.chance === 0) return [{ input }];
  const byLeft = new Map<string | undefined, string[]>();
  for (const pattern of patternsOf(input, 'item')) {
    const ids = members(pattern);
    for (const id of ids.length > 0 ? ids : [pattern]) {
      const left = BUCKET_TAG.test(id) ? 'minecraft:bucket' : id.startsWith('#') ? undefined : remainder(id);
      if (!byLeft.get(left)?.push(id)) byLeft.set(left, [id]);
    }
  }
  return [...byLeft].map(([left, ids]) => {
    const [item, ...or] = new Set(ids);
    return {
      input: byLeft.size === 1 ? input : { ...input, item, or: or.length > 0 ? or : undefined },
      left: left === undefined ? undefined : { item: left, count: input.count },
    };
  });
}

/** Gives the containers back. Where milk may come in a bucket or a bottle, each is a recipe of its own. */
export function withRemainders(body: RecipeBody, context: FormatContext): { recipes: RecipeBody[] } {
  let variants: Way[][] = [[]];
  for (const input of withoutRepeats(body.inputs)) {
    const ways = waysOf(input, context);
    variants = variants.flatMap((chosen) => ways.map((way) => [...chosen, way]));
    if (variants.length > MOST_VARIANTS) throw new Skip('What it leaves behind depends on too many choices.');
  }
  return {
    recipes: variants.map((ways) => ({
      ...body,
      inputs: ways.map(({ input }) => input),
      outputs: [...body.outputs, ...ways.flatMap(({ left }) => left ?? [])],
    })),
  };
}
