type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const ARROWS = { Left: '←', Right: '→', Up: '↑', Down: '↓' } as const;
const ON_APPLE = /Mac|iP/.test(globalThis.navigator?.platform ?? '');

/** A key press as a command's `shortcuts` spell it. */
export function shortcutOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  // Many layouts need Shift, Option or AltGr to type a sign such as `]`, so for a sign only the result counts.
  if (/^[!-@[-`{-~]$/.test(key)) return (ctrlKey && !altKey) || metaKey ? `Mod+${key}` : key;
  // A layout without Latin letters goes by where the key is.
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : /^Key(.)$/.exec(code)?.[1];
  const name = letter ?? (key === ' ' ? 'Space' : key);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}

/** A shortcut as this system writes it: `Ctrl+S`, or `⌘S`. */
export function shortcutWords(shortcut: string): string {
  const keys = shortcut.replace(/Arrow(Left|Right|Up|Down)/, (_, way: keyof typeof ARROWS) => ARROWS[way]);
  if (!ON_APPLE) return keys.replace('Mod', 'Ctrl');
  return keys.replace('Mod+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧');
}
