import { withEnoughBuffer } from '../../../../core/editing/edits/enough-buffer.ts';
import { type Edit, setNodeSettings } from '../../../../core/editing/edits.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { CatalogData } from '../../../../core/model/catalog/catalog-data.ts';
import type { Scenario, Settings } from '../../../../core/model/scenario.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';
import type { CatalogPlace } from './catalog-store.ts';
import { reviseCatalog } from './revise-catalog.ts';

export function entriesOf(scenario: Scenario, list: keyof CatalogData): readonly Settings[] {
  return (scenario[list] ?? []) as unknown as readonly Settings[];
}

function freshId(scenario: Scenario, list: keyof CatalogData, name: string): string {
  const catalog = catalogOf(scenario);
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ['unnamed'];
  const stem = `${list === 'fluidProperties' || list === 'furnaceTypes' ? '' : 'custom:'}${words.join('_')}`;
  const taken = new Set(
    [...entriesOf(scenario, list), ...catalog.furnaceTypes, ...catalog.fluidProperties].map(({ id }) => id),
  );
  let id = stem;
  for (let number = 2; taken.has(id); number++) id = `${stem}_${number}`;
  return id;
}

/** Stores the form's draft, with an id made from its name if it has none. */
export function saveEntry(scenario: Scenario, { list, draft = {}, index, machine }: CatalogPlace): Edit {
  const entry = { ...draft };
  if (entry.id === undefined && !['fuels', 'containers', 'tags'].includes(list)) {
    if (entry.name === undefined) return { ok: false, reason: 'Give it a name.' };
    entry.id = freshId(scenario, list, String(entry.name));
  }
  if (list === 'furnaceTypes' && !catalogOf(scenario).furnaceType(String(entry.id)))
    entry.cooks ??= `custom:${String(entry.id).replace(/\W+/g, '_')}`;
  const entries = entriesOf(scenario, list);
  const saved = reviseCatalog(scenario, list, entries.toSpliced(index ?? entries.length, 1, entry));
  if (!saved.ok || machine === undefined) return saved;
  const set = setNodeSettings(saved.scenario, [machine], { recipe: entry.id }, registryOptions);
  if (!set.ok) return set;
  return withEnoughBuffer(
    { ...set, dropped: [...saved.dropped, ...set.dropped] },
    ({ id }) => id === machine,
    currentRegistry(),
  );
}
