import type { ReactElement } from 'react';
import { shortcutWords } from '../../../commands/key-names.ts';

export function KeyCaps({ shortcuts }: { shortcuts: readonly string[] }): ReactElement {
  return (
    <span className="key-caps">
      {shortcuts.map((shortcut) => (
        <kbd key={shortcut}>{shortcutWords(shortcut)}</kbd>
      ))}
    </span>
  );
}
