import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';

interface Props {
  readonly label: string;
  readonly text: string;
  /** Enter then starts a new line, and finishes only with Ctrl or Cmd. */
  readonly multiline?: boolean;
  readonly onDone: (text: string) => void;
}

/** Edits text where it stands. It takes the focus, and is done when the focus leaves, or on Escape or Enter. */
export function TextInPlace({ label, text, multiline, onDone }: Props): ReactElement {
  const [typed, setTyped] = useState(text);
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    box.current?.focus({ preventScroll: true });
    if (multiline) box.current?.setSelectionRange(box.current.value.length, box.current.value.length);
    else box.current?.select();
  }, [multiline]);
  const finishByKey = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const enters = event.key === 'Enter' && (!multiline || event.ctrlKey || event.metaKey);
    if (event.nativeEvent.isComposing || !(enters || event.key === 'Escape')) return;
    event.preventDefault();
    event.currentTarget.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
  };
  return (
    <div className="text-in-place" data-text={typed}>
      <textarea
        ref={box}
        rows={1}
        aria-label={label}
        placeholder={label}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={finishByKey}
        onBlur={() => onDone(typed)}
      />
    </div>
  );
}
