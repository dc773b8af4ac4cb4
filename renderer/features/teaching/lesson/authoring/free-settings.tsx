import type { ReactElement } from 'react';
import { type Configured, commonSettings } from '../../../../forms/common-settings.ts';

interface Props {
  readonly of: Configured;
  readonly free?: readonly string[];
  /** Offers the node's place on the floor too. */
  readonly withPosition?: boolean;
  readonly change: (free: string[] | undefined) => unknown;
}

function choicesOf(of: Configured, withPosition = false): { key: string; label: string }[] {
  const settings = commonSettings([of]).map(({ key, field }) => ({ key, label: field.label }));
  return withPosition ? [...settings, { key: 'position', label: 'Position' }] : settings;
}

/** `Output, Fuel`, or nothing if all are locked. */
export function freeWords(of: Configured, free: readonly string[] = []): string {
  return choicesOf(of, true)
    .filter(({ key }) => free.includes(key))
    .map(({ label }) => label)
    .join(', ');
}

export function FreeSettings({ of, free = [], withPosition, change }: Props): ReactElement {
  const flip = (key: string): void => {
    const next = free.includes(key) ? free.filter((other) => other !== key) : [...free, key];
    change(next.length > 0 ? next : undefined);
  };
  return (
    <fieldset className="free-settings">
      <legend className="muted">Students may change</legend>
      {choicesOf(of, withPosition).map(({ key, label }) => (
        <label key={key}>
          <input type="checkbox" checked={free.includes(key)} onChange={() => flip(key)} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
