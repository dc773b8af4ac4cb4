import { Plus, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type Field, type Fields, fieldFor } from '../../core/kinds/api/field.ts';
import type { FluidPropertyDefinition } from '../../core/model/catalog/catalog-data.ts';
import type { Settings } from '../../core/model/scenario.ts';
import { useCatalog } from '../state/document/use-catalog.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { RefusalMessage } from '../ui/refusal-message.tsx';
import { type Commit, effectiveValue, type FieldProps, MIXED } from './field-props.ts';
import { FieldRow, useRefusal } from './field-row.tsx';

function Group({
  field,
  value,
  action,
  refusal,
  children,
}: Omit<FieldProps, 'commit'> & { action?: ReactNode; refusal?: string; children: ReactNode }): ReactElement {
  return (
    <fieldset className="field-group" aria-label={field.label}>
      <div className="field-group-head">
        <span>{field.label}</span>
        {value === MIXED && <span className="muted">Mixed: a change replaces all</span>}
        {action}
      </div>
      {field.help && <p className="field-message">{field.help}</p>}
      {children}
      <RefusalMessage reason={refusal} />
    </fieldset>
  );
}

function isComplete(fields: Fields, values: Settings): boolean {
  return Object.entries(fields).every(([key, { required }]) => !required || values[key] !== undefined);
}

function withValue(fields: Fields, values: Settings, key: string, value: unknown): Settings {
  // What was set for one medium means nothing for the next.
  const isStale = (other: string): boolean => key === 'carries' && fields[other]?.type === 'perMedium';
  return Object.fromEntries(
    Object.entries({ ...values, [key]: value }).filter(([other, each]) => each !== undefined && !isStale(other)),
  );
}

/** A record that is not there yet asks only for what it requires, and is stored once it has all of that. */
function RecordEditor({
  field,
  value,
  commit,
  onRemove,
}: FieldProps<'record'> & { onRemove?: () => void }): ReactElement {
  const [begun, setBegun] = useState<Settings>({});
  const [refusal, attempt] = useRefusal(value, commit);
  const values = (effectiveValue({ field, value }) ?? begun) as Settings;
  const complete = isComplete(field.fields, values);
  const change =
    (key: string): Commit =>
    (next) => {
      const changed = withValue(field.fields, values, key, next);
      const ready = isComplete(field.fields, changed);
      if (!ready && complete) return 'a value is needed';
      setBegun(ready ? {} : changed);
      return ready ? commit(changed) : undefined;
    };
  const remove = onRemove ?? (value !== undefined && !field.required ? () => attempt(undefined) : undefined);
  return (
    <Group
      field={field}
      value={value}
      refusal={refusal}
      action={remove && <IconButton small icon={X} label={`Remove ${field.label}`} onClick={remove} />}
    >
      {Object.entries(field.fields).map(([key, described]) => {
        const part = fieldFor(described, values.carries ?? field.fields.carries?.default);
        return (
          part &&
          (complete || part.required) && <FieldEditor key={key} field={part} value={values[key]} commit={change(key)} />
        );
      })}
    </Group>
  );
}

function ListEditor({ field, value, commit }: FieldProps<'list'>): ReactElement {
  const [adding, setAdding] = useState(false);
  const [refusal, attempt] = useRefusal(value, commit);
  const entries = (effectiveValue({ field, value }) ?? []) as readonly unknown[];
  const remove = (index: number): void => {
    setAdding(false);
    if (index < entries.length) attempt(entries.toSpliced(index, 1));
  };
  const add = (): void => {
    const blank = field.of.type === 'record' && isComplete(field.of.fields, {}) ? {} : field.of.default;
    if (blank === undefined) setAdding(true);
    else attempt([...entries, blank]);
  };
  const change =
    (index: number): Commit =>
    (next) => {
      const refused = commit(next === undefined ? entries.toSpliced(index, 1) : entries.toSpliced(index, 1, next));
      if (refused === undefined && index === entries.length) setAdding(false);
      return refused;
    };
  const isFull = adding || entries.length >= (field.max ?? Infinity);
  return (
    <Group
      field={field}
      value={value}
      refusal={refusal}
      action={<IconButton small icon={Plus} label={`Add ${field.of.label}`} disabled={isFull} onClick={add} />}
    >
      {(adding ? [...entries, undefined] : entries).map((entry, index) => {
        const numbered = { ...field.of, label: `${field.of.label} ${index + 1}` };
        return numbered.type === 'record' ? (
          <RecordEditor
            key={numbered.label}
            field={numbered}
            value={entry}
            commit={change(index)}
            onRemove={() => remove(index)}
          />
        ) : (
          <div key={numbered.label} className="list-entry">
            <FieldEditor field={{ ...numbered, required: true }} value={entry} commit={change(index)} />
            <IconButton small icon={X} label={`Remove ${numbered.label}`} onClick={() => remove(index)} />
          </div>
        );
      })}
    </Group>
  );
}

function propertyField({ id, name = id, unit, default: usual }: FluidPropertyDefinition): Field {
  if (typeof usual === 'boolean') return { type: 'flag', label: name, default: usual };
  return { type: 'number', label: name, unit, min: -Infinity, absent: 'as fresh' };
}

function FluidPropertiesEditor({ field, value, commit }: FieldProps<'fluidProperties'>): ReactElement {
  const fields = Object.fromEntries(
    useCatalog().fluidProperties.map((property) => [property.id, propertyField(property)]),
  );
  return <RecordEditor field={{ ...field, type: 'record', fields }} value={value} commit={commit} />;
}

/** Edits a value of any shape. The caller picks a `perMedium` field's case, since it knows the medium. */
export function FieldEditor({ field, ...rest }: FieldProps): ReactElement | null {
  switch (field.type) {
    case 'record':
      return <RecordEditor field={field} {...rest} />;
    case 'list':
      return <ListEditor field={field} {...rest} />;
    case 'fluidProperties':
      return <FluidPropertiesEditor field={field} {...rest} />;
    case 'perMedium':
      return null;
    default:
      return <FieldRow field={field} {...rest} />;
  }
}
