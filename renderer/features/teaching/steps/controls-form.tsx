import { ArrowUp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { patched } from '../../../../core/base/plain-data.ts';
import { type Field, field } from '../../../../core/kinds/api/field.ts';
import type { Control } from '../../../../core/model/step.ts';
import { adjustableFor, adjustablesOf, scaleOf } from '../../../../core/teaching/presenting/controls.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { currentScenario } from '../../../state/document/document-store.ts';
import { partName } from '../../../state/document/node-name.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { controlName } from '../present/control-name.ts';
import { editControls, moved, selectedTarget } from './step-edits.ts';

function ControlForm({ control, index }: { control: Control; index: number }): ReactElement {
  const scenario = currentScenario();
  const adjustable = adjustableFor(scenario, control, registryOptions);
  const name = controlName(scenario, { ...control, label: undefined });
  const scale = adjustable && adjustable.field.type !== 'flag' ? scaleOf(control, adjustable) : undefined;
  const row = (key: keyof Control, described: Field): ReactElement => (
    <FieldEditor
      field={described}
      value={control[key]}
      commit={(value) =>
        editControls('Edit Control', (all) => all.with(index, patched(control, { [key]: value ?? null })))
      }
    />
  );
  const figure = (label: string, usual: unknown): Field =>
    ({ ...adjustable?.field, label, help: undefined, default: undefined, absent: String(usual) }) as Field;
  return (
    <fieldset className="field-group" aria-label={name}>
      <div className="field-group-head">
        <span>{name}</span>
        <IconButton
          small
          icon={ArrowUp}
          label="Move earlier"
          disabled={index === 0}
          onClick={() => editControls('Move Control', (all) => moved(all, index, index - 1))}
        />
        <IconButton
          small
          icon={X}
          label="Remove the control"
          onClick={() => editControls('Remove Control', (all) => all.toSpliced(index, 1))}
        />
      </div>
      {row('label', field.text('Label', { absent: name }))}
      {scale && row('min', figure('From', scale.valueAt(0)))}
      {scale && row('max', figure('To', scale.valueAt(scale.last)))}
      {scale && row('step', { ...figure('In steps of', 'automatic'), min: 0 } as Field)}
      {scale?.last === 0 && (
        <p className="field-message refusal">The range is shorter than one step, so the slider cannot move.</p>
      )}
      {!adjustable && <p className="field-message refusal">This setting is gone, so the control is not shown.</p>}
    </fieldset>
  );
}

export function ControlsForm(): ReactElement {
  useSelection();
  const scenario = currentScenario();
  const { controls = [] } = scenario;
  const target = selectedTarget();
  const isTaken = (setting: string): boolean =>
    controls.some(
      (control) =>
        control.setting === setting && Object.entries(target ?? {}).every(([key, id]) => control[key as 'node'] === id),
    );
  const offered = target
    ? adjustablesOf(scenario, target, registryOptions).filter(({ setting }) => !isTaken(setting))
    : [];
  return (
    <div className="step-form">
      <select
        className="box"
        aria-label="Add a control"
        value=""
        disabled={offered.length === 0}
        onChange={({ target: { value } }) =>
          editControls('Add Control', (all) => [...all, { ...target, setting: value }])
        }
      >
        <option value="">
          {target
            ? `Add a slider or switch for ${partName(scenario, target)}…`
            : 'Select a node or link to offer its settings as sliders and switches'}
        </option>
        {offered.map(({ setting, field: { label } }) => (
          <option key={setting} value={setting}>
            {label}
          </option>
        ))}
      </select>
      {controls.map((control, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a control is known by its place in the list.
        <ControlForm key={index} control={control} index={index} />
      ))}
    </div>
  );
}
