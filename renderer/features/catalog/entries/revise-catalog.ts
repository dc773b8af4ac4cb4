import { patched, revised } from '../../../../core/base/plain-data.ts';
import { readContextFor } from '../../../../core/editing/edits/edit.ts';
import { type Edit, setTopLevel } from '../../../../core/editing/edits.ts';
import { NODE } from '../../../../core/file/sections/nodes.ts';
import { readField } from '../../../../core/file/values/read-field.ts';
import { withDefaults } from '../../../../core/kinds/api/field.ts';
import { machine } from '../../../../core/kinds/built-in/machine.ts';
import { overclocked } from '../../../../core/kinds/parts/overclock.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { CatalogData } from '../../../../core/model/catalog/catalog-data.ts';
import type { Scenario, ScenarioNode } from '../../../../core/model/scenario.ts';

/** Follows an edit by raising the buffer of each such machine that could not hold one tick of its recipe. */
export function withEnoughBuffer(edit: Edit, isAffected: (node: ScenarioNode) => boolean): Edit {
  if (!edit.ok) return edit;
  const dropped = [...edit.dropped];
  const nodes = revised(edit.scenario.nodes, (node) => {
    if (node.kind !== machine.id || !isAffected(node)) return node;
    const settings = withDefaults(machine.fields, node.settings);
    const recipe = catalogOf(edit.scenario).recipe(String(settings.recipe));
    const overclockers = Number(settings.overclockers);
    const capacity = recipe ? Math.ceil(overclocked(recipe, overclockers).energy / (1 + overclockers)) : 0;
    if (capacity <= Number(settings.capacity) || !Number.isSafeInteger(capacity)) return node;
    dropped.push(`Raised the buffer of "${node.label || node.id}" to ${capacity} E, to hold one tick of its recipe.`);
    return { ...node, settings: { ...node.settings, capacity } };
  });
  return nodes === edit.scenario.nodes ? edit : { ok: true, dropped, scenario: { ...edit.scenario, nodes } };
}

/** Replaces one catalog list. Settings, links and events that rested on the old one go, and are named. */
export function reviseCatalog(scenario: Scenario, list: keyof CatalogData, entries: readonly unknown[]): Edit {
  const change = { [list]: entries.length > 0 ? entries : null };
  const bare = setTopLevel({ ...scenario, nodes: [], links: [], events: [], checks: [] }, change);
  if (!bare.ok) return bare;
  const dropped: string[] = [];
  const fitted = (node: ScenarioNode): ScenarioNode => {
    const reading = readContextFor(bare.scenario, {});
    readField(NODE, node, reading);
    const key = String(reading.errors[0]?.path[1]);
    if (reading.errors.length === 0 || node.settings?.[key] === undefined) return node;
    const label = reading.registry.kind(node.kind)?.fields[key]?.label ?? key;
    dropped.push(`Reset ${label.toLowerCase()} of "${node.label || node.id}".`);
    return fitted({ ...node, settings: patched(node.settings, { [key]: null }) });
  };
  const nodes = revised(scenario.nodes, fitted);
  const done = setTopLevel(nodes === scenario.nodes ? scenario : { ...scenario, nodes }, change);
  if (!done.ok) return done;
  const recipeIn = (data: Scenario, node: ScenarioNode): string =>
    JSON.stringify(catalogOf(data).recipe(String(node.settings?.recipe)));
  return withEnoughBuffer(
    { ...done, dropped: [...dropped, ...done.dropped] },
    (node) => recipeIn(scenario, node) !== recipeIn(done.scenario, node),
  );
}
