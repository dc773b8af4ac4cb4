import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { Medium } from '../../base/medium.ts';
import type { IdOrTag } from '../../model/catalog/catalog-data.ts';

export interface FieldText {
  readonly label: string;
  /** One sentence for the inspector and the reference page. */
  readonly help?: string;
  /** Folded away in the inspector. */
  readonly advanced?: boolean;
  /** What leaving it out means, for a field without a default: "unlimited", "none". */
  readonly absent?: string;
  /** The inspector leaves it to a control that knows more about it. @internal */
  readonly hasOwnControl?: boolean;
  /** Inside a record: it must be given. */
  readonly required?: boolean;
}

export interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
}

export interface Choice {
  readonly value: string;
  readonly label: string;
}

export type ReferenceTarget = 'recipe' | 'furnaceType' | 'machineType' | 'generatorType' | 'program';

/** What a field holds. Reading, the inspector, the JSON Schema and the reference page each switch on `type`. */
type Shape =
  | { readonly type: 'flag' }
  /** A safe integer; `min` defaults to 0. */
  | ({ readonly type: 'whole' } & Range)
  | ({ readonly type: 'number' } & Range)
  /** Exact buckets, never negative. */
  | { readonly type: 'fluidAmount'; readonly perTick?: boolean }
  | { readonly type: 'text' }
  | { readonly type: 'choice'; readonly choices: readonly Choice[] }
  /** A full item id. `role` narrows what the picker suggests; a `fuel` that does not burn is refused. */
  | { readonly type: 'item'; readonly role?: 'fuel' | 'cookable' }
  | { readonly type: 'fluid' }
  /** A list of full ids and `#tags`. */
  | { readonly type: 'filter'; readonly of: 'item' | 'fluid' }
  /** The id of an entry in the catalog or the registry. */
  | { readonly type: 'reference'; readonly to: ReferenceTarget }
  /** Another node's id. It may dangle: the node then says that it is not set up. */
  | { readonly type: 'node'; readonly kinds?: readonly string[] }
  /** A map from fluid property id to its value. */
  | { readonly type: 'fluidProperties' }
  | { readonly type: 'record'; readonly fields: Fields }
  | { readonly type: 'list'; readonly of: Field; readonly max?: number }
  /** One field for each value of the sibling `carries`. It does not apply to a medium that has no case. */
  | { readonly type: 'perMedium'; readonly cases: Partial<Record<Medium, Field>> };

/** One setting. `Value` is its type once the default is filled in. */
export type Field<Value = unknown> = Shape & FieldText & { readonly default?: Value };

export type Fields = Readonly<Record<string, Field>>;

export type ValuesOf<Of extends Fields> = {
  readonly [Key in keyof Of]: Of[Key] extends Field<infer Value> ? Value | UndefinedIn<Of[Key]> : never;
};

type UndefinedIn<Of> = Of extends { readonly default: unknown } | { readonly required: true } ? never : undefined;

type Options<Value, Extra> = Omit<FieldText, 'label'> & Extra & { readonly default?: Value };

/** Keeps, in the type, whether a value is sure to be there. */
type Made<Value, Given> = Field<Value> &
  (Given extends { default: unknown } | { required: true } ? { readonly default: Value } : unknown);

type Maker<Value, Extra = unknown> = <const Given extends Options<Value, Extra>>(
  label: string,
  options: Given,
) => Made<Value, Given>;

function maker<Value, Extra = unknown>(type: Shape['type']): Maker<Value, Extra> {
  return (label, options) => ({ type, label, ...options }) as never;
}

/** Makers for each shape of field. */
export const field = {
  flag: maker<boolean>('flag'),
  whole: maker<number, Range>('whole'),
  number: maker<number, Range>('number'),
  fluidAmount: maker<FluidAmount, { perTick?: boolean }>('fluidAmount'),
  text: maker<string>('text'),
  item: maker<string, { role?: 'fuel' | 'cookable' }>('item'),
  fluid: maker<string>('fluid'),
  filter: maker<readonly IdOrTag[], { of: 'item' | 'fluid' }>('filter'),
  reference: maker<string, { to: ReferenceTarget }>('reference'),
  node: maker<string, { kinds?: readonly string[] }>('node'),
  fluidProperties: maker<Readonly<Record<string, number | boolean>>>('fluidProperties'),

  /** `labels` maps each value to the words shown for it. */
  choice<const Value extends string>(
    label: string,
    labels: Readonly<Record<Value, string>>,
    options: Options<NoInfer<Value>, unknown> & { default: NoInfer<Value> },
  ): Field<Value> & { readonly default: Value } {
    const choices = Object.entries<string>(labels).map(([value, words]) => ({ value, label: words }));
    return { type: 'choice', label, choices, ...options };
  },

  record<const Of extends Fields>(
    label: string,
    fields: Of,
    options: Omit<FieldText, 'label'> = {},
  ): Field<ValuesOf<Of>> {
    return { type: 'record', label, fields, ...options };
  },

  list<Value>(
    label: string,
    of: Field<Value>,
    options: Omit<FieldText, 'label'> & { max?: number } = {},
  ): Field<readonly Value[]> & { readonly default: readonly Value[] } {
    return { type: 'list', label, of, default: [], ...options };
  },

  perMedium<Value>(label: string, cases: Partial<Record<Medium, Field<Value>>>): Field<Value> {
    return { type: 'perMedium', label, cases };
  },
};

/** The field that applies under this `carries`, or undefined where the setting has no meaning. */
export function fieldFor(described: Field, carries: unknown): Field | undefined {
  return described.type === 'perMedium' ? described.cases[carries as Medium] : described;
}

/** Fills in defaults, at every depth, and leaves out what `fields` does not describe. `values` must be valid. */
export function withDefaults<Of extends Fields>(
  fields: Of,
  values: Readonly<Record<string, unknown>> = {},
): ValuesOf<Of> {
  const carries = values.carries ?? fields.carries?.default;
  const filled: Record<string, unknown> = {};
  for (const key in fields) {
    const described = fieldFor(fields[key], carries);
    filled[key] = described && fill(described, values[key] ?? described.default);
  }
  return filled as ValuesOf<Of>;
}

function fill(described: Field, value: unknown): unknown {
  if (value === undefined) return undefined;
  if (described.type === 'record') return withDefaults(described.fields, value as Record<string, unknown>);
  if (described.type === 'list') return (value as readonly unknown[]).map((each) => fill(described.of, each));
  return value;
}

/** A copy of `values` in which `change` has replaced each given value that is neither a list nor a record. */
export function mapValues(
  fields: Fields,
  values: Readonly<Record<string, unknown>>,
  change: (described: Field, value: unknown) => unknown,
): Record<string, unknown> {
  const carries = values.carries ?? fields.carries?.default;
  const visit = (described: Field, value: unknown): unknown => {
    if (described.type === 'record') return mapValues(described.fields, value as Record<string, unknown>, change);
    if (described.type === 'list') return (value as readonly unknown[]).map((each) => visit(described.of, each));
    return change(described, value);
  };
  const mapped = { ...values };
  for (const key of Object.keys(values)) {
    const described = Object.hasOwn(fields, key) ? fieldFor(fields[key], carries) : undefined;
    if (described && values[key] != null) mapped[key] = visit(described, values[key]);
  }
  return mapped;
}
