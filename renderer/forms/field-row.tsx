import { registryOptions } from '../state/registry.ts';
import './forms.css';
import { RotateCcw } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { readValue } from '../../core/file/values/read-value.ts';
import { useCatalog } from '../state/document/use-catalog.ts';
import { IconButton } from '../ui/icon-button.tsx';
import type { Commit, ControlProps, FieldProps } from './field-props.ts';
import { FilterControl, PickControl } from './picker.tsx';
import { ChoiceControl, FlagControl, TypedControl } from './simple-controls.tsx';

export type RowType = Exclude<FieldProps['field']['type'], 'record' | 'list' | 'fluidProperties' | 'perMedium'>;

const CONTROLS: { readonly [Type in RowType]: (props: ControlProps<Type>) => ReactElement } = {
  flag: FlagControl,
  choice: ChoiceControl,
  whole: TypedControl,
  number: TypedControl,
  fluidAmount: TypedControl,
  text: TypedControl,
  item: PickControl,
  fluid: PickControl,
  reference: PickControl,
  node: PickControl,
  filter: FilterControl,
};

function asSentence(reason: string): string {
  return reason.charAt(0).toUpperCase() + reason.slice(1) + (/[.?]$/.test(reason) ? '' : '.');
}

/** Wraps `commit` to remember its last refusal, for as long as the value stays the same. */
export function useRefusal(value: unknown, commit: Commit): [refusal: string | undefined, commit: Commit] {
  const [last, setLast] = useState<{ value: unknown; reason: string }>();
  if (last && last.value !== value) setLast(undefined);
  const attempt: Commit = (next) => {
    const reason = commit(next);
    setLast(reason === undefined ? undefined : { value, reason: asSentence(reason) });
    return reason;
  };
  return [last?.reason, attempt];
}

/** A label, a control for one value, and under them the field's help or why a value was refused. */
export function FieldRow({ field, value, commit }: FieldProps<RowType>): ReactElement {
  const id = useId();
  const catalog = useCatalog();
  const [refusal, attempt] = useRefusal(value, (given) => {
    if (given === undefined) return commit(undefined);
    const read = readValue(field, given, catalog, registryOptions);
    return read.ok ? commit(read.value) : read.reason;
  });
  const Control = CONTROLS[field.type] as (props: ControlProps<RowType>) => ReactElement;
  const isChanged = value !== undefined && value !== field.default && !field.required;
  // Other controls can be emptied or set back by themselves, and need no further tab stop.
  const isPicked = Control === PickControl;
  return (
    <div className="field-row">
      <label htmlFor={id}>{field.label}</label>
      {isChanged && (
        <IconButton
          small
          icon={RotateCcw}
          label="Restore default"
          tabIndex={isPicked ? 0 : -1}
          onClick={() => attempt(undefined)}
        />
      )}
      <Control id={id} field={field} value={value} invalid={refusal !== undefined} commit={attempt} />
      {refusal ? (
        <p id={`${id}-message`} className="field-message refusal" role="alert">
          {refusal} The old value is kept.
        </p>
      ) : (
        field.help && (
          <p id={`${id}-message`} className="field-message">
            {field.help}
          </p>
        )
      )}
    </div>
  );
}
