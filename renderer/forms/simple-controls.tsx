import type { ReactElement } from 'react';
import { type ControlProps, effectiveValue, MIXED, placeholderOf } from './field-props.ts';
import { TextBox } from './text-box.tsx';

export function FlagControl(props: ControlProps<'flag'>): ReactElement {
  const checked = effectiveValue(props) === true;
  return (
    <input
      id={props.id}
      type="checkbox"
      className="toggle"
      ref={(input) => {
        if (input) input.indeterminate = props.value === MIXED;
      }}
      checked={checked}
      onChange={() => props.commit(!checked)}
    />
  );
}

export function ChoiceControl(props: ControlProps<'choice'>): ReactElement {
  const chosen = effectiveValue(props) as string | undefined;
  return (
    <select id={props.id} className="box" value={chosen ?? ''} onChange={({ target }) => props.commit(target.value)}>
      {chosen === undefined && (
        <option value="" disabled>
          {placeholderOf(props)}
        </option>
      )}
      {props.field.choices.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

type TypedProps = ControlProps<'whole' | 'number' | 'fluidAmount' | 'text'>;

function unitOf({ field }: TypedProps, text: string): string | undefined {
  if (field.type === 'text') return undefined;
  if (field.type !== 'fluidAmount') return field.unit;
  // An amount such as "250 mB" is kept as it was written, and has its own unit.
  if (/[a-z]\s*$/i.test(text)) return field.perTick && !/\/\s*[a-z]/i.test(text) ? '/t' : undefined;
  return field.perTick ? 'B/t' : 'B';
}

/** Anything that is typed. Numbers show without separators, since "40,000" could not be read back for certain. */
export function TypedControl(props: TypedProps): ReactElement {
  const text = String(effectiveValue(props) ?? '');
  return (
    <TextBox
      id={props.id}
      text={text}
      unit={text === '' ? undefined : unitOf(props, text)}
      placeholder={placeholderOf(props)}
      invalid={props.invalid}
      commit={props.commit}
    />
  );
}
