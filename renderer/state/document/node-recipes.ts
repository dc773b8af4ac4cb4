import { productionOf } from '../../../core/kinds/api/wiring.ts';
import type { Catalog } from '../../../core/model/catalog/catalog.ts';
import type { Recipe } from '../../../core/model/catalog/catalog-data.ts';
import type { ScenarioNode } from '../../../core/model/scenario.ts';
import { currentRegistry } from '../registry.ts';

/** The recipes that a node's settings name: one, a list, or none. */
export function recipesOf(node: ScenarioNode, catalog: Catalog): readonly Recipe[] {
  return productionOf(node, catalog, currentRegistry()).recipes ?? [];
}
