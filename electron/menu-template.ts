import { basename, dirname } from 'node:path';
import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuEntry } from '../renderer/host/host.ts';

type TextEdit = 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'selectAll';

/** On macOS these keys reach a text field only by way of the menu. */
const TEXT_EDITS = new Map<string | undefined, TextEdit>([
  ['Mod+Z', 'undo'],
  ['Mod+Shift+Z', 'redo'],
  ['Mod+X', 'cut'],
  ['Mod+C', 'copy'],
  ['Mod+V', 'paste'],
  ['Mod+A', 'selectAll'],
]);

const SEPARATOR: Item = { type: 'separator' };

export interface MenuContent {
  entries: readonly MenuEntry[];
  recentPaths: readonly string[];
  isMac: boolean;
  hasDevTools: boolean;
}

export interface MenuActions {
  command(id: string): void;
  editText(edit: TextEdit): void;
  openRecent(path: string): void;
  clearRecent(): void;
}

/** A lone ampersand would mark an access key and vanish. */
const literal = (text: string): string => text.replaceAll('&', '&&');

function commandItem({ id, label, shortcut, enabled = true, checked }: MenuEntry, actions: MenuActions): Item {
  const textEdit = TEXT_EDITS.get(shortcut);
  // These go to whatever has the focus, which may be a text field, so the page cannot say when they apply.
  const isClipboard = textEdit === 'cut' || textEdit === 'copy' || textEdit === 'paste';
  return {
    id,
    label: literal(label),
    enabled: enabled || isClipboard,
    ...(checked === undefined ? {} : { type: 'checkbox', checked }),
    accelerator: shortcut?.replace('Mod', 'CommandOrControl').replace('Arrow', '').replace(/\+\+$/, '+Plus'),
    // The page handles every shortcut. macOS ignores this flag, and passes on the keys that the page left alone.
    registerAccelerator: false,
    click(_item, _window, event) {
      if (!event.triggeredByAccelerator && !isClipboard) actions.command(id);
      else if (textEdit) actions.editText(textEdit);
    },
  };
}

function recentItem(paths: readonly string[], actions: MenuActions): Item {
  const files = paths.map((path) => ({
    label: literal(`${basename(path)} — ${dirname(path)}`),
    click: () => actions.openRecent(path),
  }));
  const clear = { label: 'Clear Recent Files', click: () => actions.clearRecent() };
  return { label: 'Open Recent', enabled: paths.length > 0, submenu: [...files, SEPARATOR, clear] };
}

/** Stand-ins for the text keys that no enabled command carries. */
function hiddenTextEdits(entries: readonly MenuEntry[]): Item[] {
  return [...TEXT_EDITS]
    .filter(([keys]) => !entries.some(({ shortcut, enabled = true }) => enabled && shortcut === keys))
    .map(([, role]) => ({ role, visible: false }));
}

export function menuTemplate({ entries, recentPaths, isMac, hasDevTools }: MenuContent, actions: MenuActions): Item[] {
  const titles = [...new Set(['File', 'Edit', 'View', ...entries.map((entry) => entry.menu)])];
  const menus = titles.map((title): Item => {
    const own = entries.filter((entry) => entry.menu === title);
    const groups = [...new Set(own.map((entry) => entry.group))].map((group) =>
      own.filter((entry) => entry.group === group).map((entry) => commandItem(entry, actions)),
    );
    if (title === 'File') {
      groups[0] = [...(groups[0] ?? []), recentItem(recentPaths, actions)];
      groups.push([{ role: isMac ? 'close' : 'quit' }]);
    }
    if (title === 'View') groups.push([{ role: 'togglefullscreen' }]);
    if (title === 'View' && hasDevTools) groups.push([{ role: 'toggleDevTools' }]);
    const submenu = groups.flatMap((group) => [SEPARATOR, ...group]).slice(1);
    if (title === 'Edit' && isMac) submenu.push(...hiddenTextEdits(entries));
    return { label: isMac ? literal(title) : `&${literal(title)}`, submenu };
  });
  return isMac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }] : menus;
}
