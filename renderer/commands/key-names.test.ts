import { expect, test } from 'vitest';
import { shortcutOf } from './key-names.ts';

const PLAIN = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['Shift with a letter', { key: 'S', ctrlKey: true, shiftKey: true }, 'Mod+Shift+S'],
  ['a Cyrillic layout', { key: 'я', code: 'KeyZ', metaKey: true }, 'Mod+Z'],
  ['a sign typed with AltGr', { key: ']', ctrlKey: true, altKey: true }, ']'],
  ['a sign typed with Shift', { key: '+', ctrlKey: true, shiftKey: true }, 'Mod++'],
])('a shortcut is recognised from %s', (_, press, shortcut) => {
  expect(shortcutOf({ ...PLAIN, ...press })).toBe(shortcut);
});
