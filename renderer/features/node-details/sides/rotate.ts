import { type Edit, setNodeSettings } from '../../../../core/editing/edits.ts';
import { FACINGS } from '../../../../core/kinds/api/sides.ts';
import type { Scenario, ScenarioNode } from '../../../../core/model/scenario.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';
import { sidesOf } from './side-words.ts';

export function hasSides({ kind }: ScenarioNode): boolean {
  return currentRegistry().kind(kind)?.fields.facing !== undefined;
}

/** Turns each node a quarter clockwise from where it faces. */
export function rotateNodes(scenario: Scenario, nodes: readonly ScenarioNode[]): Edit {
  return FACINGS.reduce<Edit>(
    (edit, facing, index) => {
      const ids = nodes
        .filter((node) => hasSides(node) && sidesOf(node.settings).facing === facing)
        .map(({ id }) => id);
      return edit.ok && ids.length > 0
        ? setNodeSettings(edit.scenario, ids, { facing: FACINGS[index + 1] ?? null }, registryOptions)
        : edit;
    },
    { ok: true, dropped: [], scenario },
  );
}
