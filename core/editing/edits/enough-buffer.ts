import { revised } from '../../base/plain-data.ts';
import { withDefaults } from '../../kinds/api/field.ts';
import type { Registry } from '../../kinds/api/registry.ts';
import { productionOf } from '../../kinds/api/wiring.ts';
import { overclocked } from '../../kinds/parts/overclock.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import type { ScenarioNode } from '../../model/scenario.ts';
import type { Edit } from './edit.ts';

/** Follows an edit by raising the buffer of each such machine that could not hold one tick of its recipe. */
export function withEnoughBuffer(edit: Edit, isAffected: (node: ScenarioNode) => boolean, registry: Registry): Edit {
  if (!edit.ok) return edit;
  const dropped = [...edit.dropped];
  const nodes = revised(edit.scenario.nodes, (node) => {
    const kind = registry.kind(node.kind);
    // A named machine has a buffer of its own that is large enough.
    if (!kind || node.settings?.machineType || !isAffected(node)) return node;
    const settings = withDefaults(kind.fields, node.settings);
    const { recipes = [], overclockers = 0 } = productionOf(node, catalogOf(edit.scenario), registry);
    const capacity = Math.ceil(
      Math.max(0, ...recipes.map((recipe) => overclocked(recipe, overclockers).energy)) / (1 + overclockers),
    );
    if (capacity === 0 || capacity <= Number(settings.capacity) || !Number.isSafeInteger(capacity)) return node;
    dropped.push(`Raised the buffer of "${node.label || node.id}" to ${capacity} E, to hold one tick of its recipe.`);
    return { ...node, settings: { ...node.settings, capacity } };
  });
  return nodes === edit.scenario.nodes ? edit : { ok: true, dropped, scenario: { ...edit.scenario, nodes } };
}
