import type { Scenario } from '../../core/scenario/scenario.ts';
import { adjustableFor } from '../../core/teaching/presenting/controls.ts';
import type { Control } from '../../core/teaching/presenting/step.ts';
import { partName } from '../transport/marker-words.ts';

export function controlName(scenario: Scenario, control: Control): string {
  if (control.label) return control.label;
  const part = partName(scenario, control);
  if (control.setting === 'on' || control.setting === 'enabled') return part;
  return `${part}: ${adjustableFor(scenario, control)?.field.label.toLowerCase() ?? control.setting}`;
}
