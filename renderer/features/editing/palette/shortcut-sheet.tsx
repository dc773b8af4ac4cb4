import type { ReactElement } from 'react';
import { MENUS } from '../../../commands/command.ts';
import { allCommands } from '../../../commands/commands.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { KeyCaps } from './key-caps.tsx';
import { closePalette } from './palette-store.ts';

type Row = readonly [words: string, shortcut: string];

/** Keys that the focused element handles itself, which are not commands. */
const FOCUS_KEYS: readonly Row[] = [
  ['Nudge', 'Arrows'],
  ['Nudge by a Block', 'Shift+Arrows'],
  ['Back to the Canvas', 'Escape'],
];

/** Commands that are alike, such as one for each arrow, share a row. */
function rowsOf(heading: string): Row[] {
  const rows = allCommands().flatMap(({ menu, unlisted, label, shortcuts, sheetRow }): Row[] =>
    shortcuts && (unlisted ? 'Get about' : menu) === heading
      ? [sheetRow ?? [label.replace('…', ''), shortcuts[0]]]
      : [],
  );
  return [...new Map(rows), ...(heading === 'Get about' ? FOCUS_KEYS : [])];
}

export function ShortcutSheet(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" className="shortcut-sheet" onClose={closePalette}>
      <div className="shortcut-columns">
        {['Get about', ...MENUS]
          .filter((heading) => rowsOf(heading).length > 0)
          .map((heading) => (
            <section key={heading}>
              <h3 className="eyebrow">{heading}</h3>
              <dl>
                {rowsOf(heading).map(([words, shortcut]) => (
                  <div key={words}>
                    <dt>{words}</dt>
                    <dd>
                      <KeyCaps shortcuts={[shortcut]} />
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
      </div>
    </Dialog>
  );
}
