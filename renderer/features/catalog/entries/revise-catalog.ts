import { patched, revised } from '../../../../core/base/plain-data.ts';
import { readContextFor } from '../../../../core/editing/edits/edit.ts';
import { withEnoughBuffer } from '../../../../core/editing/edits/enough-buffer.ts';
import { type Edit, setTopLevel } from '../../../../core/editing/edits.ts';
import { NODE } from '../../../../core/file/sections/nodes.ts';
import { readField } from '../../../../core/file/values/read-field.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { CatalogData } from '../../../../core/model/catalog/catalog-data.ts';
import type { Scenario, ScenarioNode } from '../../../../core/model/scenario.ts';
import { recipesOf } from '../../../state/document/node-recipes.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';

/** Replaces one catalog list. Settings, links and events that rested on the old one go, and are named. */
export function reviseCatalog(scenario: Scenario, list: keyof CatalogData, entries: readonly unknown[]): Edit {
  const change = { [list]: entries.length > 0 ? entries : null };
  const bare = setTopLevel({ ...scenario, nodes: [], links: [], events: [], checks: [] }, change, registryOptions);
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
  const done = setTopLevel(nodes === scenario.nodes ? scenario : { ...scenario, nodes }, change, registryOptions);
  if (!done.ok) return done;
  const recipeIn = (data: Scenario, node: ScenarioNode): string => JSON.stringify(recipesOf(node, catalogOf(data)));
  return withEnoughBuffer(
    { ...done, dropped: [...dropped, ...done.dropped] },
    (node) => recipeIn(scenario, node) !== recipeIn(done.scenario, node),
    currentRegistry(),
  );
}
