import type { Field } from '../../core/kinds/api/field.ts';

/** Stands in for a value on which the selected nodes or links differ. */
export const MIXED = Symbol('mixed');

/** Stores a value, or with `undefined` restores the default. Returns why it was refused. */
export type Commit<Value = unknown> = (value: Value | undefined) => string | undefined;

export interface FieldProps<Type extends Field['type'] = Field['type']> {
  readonly field: Field & { readonly type: Type };
  /** What the user set: `undefined` where the default applies, or `MIXED`. */
  readonly value: unknown;
  readonly commit: Commit;
}

/** A control in a row, which shows the refusals. */
export interface ControlProps<Type extends Field['type'] = Field['type']> extends FieldProps<Type> {
  /** The row's label points at this id, and its message has the id `${id}-message`. */
  readonly id: string;
  readonly invalid: boolean;
}

/** The value that applies, or `undefined` where there is none or several. */
export function effectiveValue({ field, value }: Pick<FieldProps, 'field' | 'value'>): unknown {
  return value === MIXED ? undefined : (value ?? field.default);
}

/** What an empty control says. */
export function placeholderOf({ field, value }: Pick<FieldProps, 'field' | 'value'>): string {
  return value === MIXED ? 'Mixed' : (field.absent ?? '');
}
