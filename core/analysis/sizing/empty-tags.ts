import { catalogOf } from '../../model/catalog/catalog.ts';
import type { ItemDefinition, TagDefinition } from '../../model/catalog/catalog-data.ts';
import { patternsOf } from '../../model/catalog/entries.ts';
import { overPacks, packsUnder } from '../../model/catalog/layers.ts';
import { memberSuggester } from '../../model/catalog/suggest-members.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Good, idOf } from './good.ts';

const STAND_IN = 'empty_tag:';

/** The tag that a good stands in for, if it is no real thing. */
export function tagBehind(good: Good): string | undefined {
  const id = idOf(good);
  return id.startsWith(STAND_IN) ? `#${id.slice(STAND_IN.length).replace('/', ':')}` : undefined;
}

export interface FilledTags {
  /** With the members among its packs' data, so that a factory keeps only those that it uses. */
  readonly scenario: Scenario;
  /** The tags, with their `#`, that were given the game's things that they are named after. */
  readonly assumed: ReadonlySet<string>;
}

/** Gives each empty tag that a recipe needs the members that its name suggests, or else a stand-in that nothing makes. */
export function fillEmptyTags(scenario: Scenario): FilledTags {
  const catalog = catalogOf(scenario);
  const suggest = memberSuggester(catalog);
  const tags: TagDefinition[] = [];
  const standIns = { item: [] as ItemDefinition[], fluid: [] as ItemDefinition[] };
  const assumed = new Set<string>();
  for (const of of ['item', 'fluid'] as const) {
    const asked = new Set(catalog.recipes.flatMap(({ inputs }) => inputs.flatMap((entry) => patternsOf(entry, of))));
    for (const tag of asked) {
      if (!tag.startsWith('#') || catalog.members(tag, of).length > 0) continue;
      const values = suggest(tag, of);
      if (values.length > 0) assumed.add(tag);
      else {
        values.push(STAND_IN + tag.slice(1).replace(':', '/'));
        standIns[of].push({ id: values[0], name: tag });
      }
      tags.push({ id: tag.slice(1), ...(of === 'fluid' && { of }), values });
    }
  }
  if (tags.length === 0) return { scenario, assumed };
  const packs = packsUnder(scenario) ?? {};
  const filled = {
    ...packs,
    tags: [...(packs.tags ?? []), ...tags],
    items: [...(packs.items ?? []), ...standIns.item],
    fluids: [...(packs.fluids ?? []), ...standIns.fluid],
  };
  return { scenario: overPacks(scenario, filled), assumed };
}
