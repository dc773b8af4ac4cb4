import { type ChangeEvent, type KeyboardEvent, type ReactElement, useState } from 'react';

interface Props {
  readonly id: string;
  readonly text: string;
  readonly placeholder?: string;
  readonly unit?: string;
  readonly multiline?: boolean;
  readonly invalid?: boolean;
  /** Returns why the text was refused. */
  readonly commit: (text: string) => string | undefined;
}

/** Text counts on Enter or on leaving, so a half-typed number is never read. Escape abandons it. */
export function TextBox({ id, text, placeholder, unit, multiline, invalid, commit }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  const tryCommit = (): boolean => draft === undefined || commit(draft) === undefined;
  // Once the field is left it shows the old value again, which is not at fault.
  const showsFault = invalid && draft !== undefined;
  const shared = {
    id,
    value: draft ?? text,
    placeholder,
    spellCheck: false,
    autoComplete: 'off',
    'aria-invalid': showsFault,
    'aria-describedby': `${id}-message`,
    'data-settled': draft === undefined,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => setDraft(target.value),
    onBlur(): void {
      tryCommit();
      setDraft(undefined);
    },
    onKeyDown({ key, currentTarget, nativeEvent }: KeyboardEvent<HTMLElement>): void {
      if (nativeEvent.isComposing) return;
      if (key === 'Enter' && !multiline && tryCommit()) setDraft(undefined);
      if (key === 'Escape' && draft === undefined) currentTarget.blur();
      if (key === 'Escape') setDraft(undefined);
    },
  };
  return (
    <div className="box" data-invalid={showsFault}>
      {multiline ? (
        <textarea rows={Math.min(14, Math.max(3, 1 + Math.ceil(text.length / 35)))} {...shared} />
      ) : (
        <input type="text" {...shared} />
      )}
      {unit && <span className="unit">{unit}</span>}
    </div>
  );
}
