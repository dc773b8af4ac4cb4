import type { ReactElement } from 'react';

interface Props<Key extends string> {
  readonly label: string;
  readonly words: Readonly<Record<Key, string>>;
  /** Without one it is a menu, which shows its label and never keeps a choice. */
  readonly value?: Key;
  readonly choose: (key: Key) => unknown;
}

export function WordSelect<Key extends string>({ label, words, value, choose }: Props<Key>): ReactElement {
  return (
    <select
      className="box"
      aria-label={label}
      value={value ?? ''}
      onChange={({ target }) => choose(target.value as Key)}
    >
      {value === undefined && (
        <option value="" disabled>
          {label}
        </option>
      )}
      {Object.entries<string>(words).map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </select>
  );
}
