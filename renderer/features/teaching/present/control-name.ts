import { lookOf } from '../../../../core/editing/scene/node-looks.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import type { Control } from '../../../../core/model/step.ts';
import { adjustableFor } from '../../../../core/teaching/presenting/controls.ts';
import { byId } from '../../../state/document/by-id.ts';
import { partName } from '../../../state/document/node-name.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';

/** The room sees no ids, so a node without a label goes by the title on its card. */
export function controlName(scenario: Scenario, control: Control): string {
  if (control.label) return control.label;
  const node = control.node === undefined ? undefined : byId(scenario.nodes).get(control.node);
  const part = node
    ? node.label || lookOf(node, catalogOf(scenario), currentRegistry()).title
    : partName(scenario, control);
  if (control.setting === 'on' || control.setting === 'enabled') return part;
  return `${part}: ${adjustableFor(scenario, control, registryOptions)?.field.label.toLowerCase() ?? control.setting}`;
}
