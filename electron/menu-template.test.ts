import { expect, test, vi } from 'vitest';
import { menuTemplate } from './menu-template.ts';

const entries = [
  { id: 'open', label: 'Open…', menu: 'File', group: 'open', shortcut: 'Mod+O' },
  { id: 'save', label: 'Save', menu: 'File', group: 'save', enabled: false },
  { id: 'undo', label: 'Undo', menu: 'Edit', shortcut: 'Mod+Z' },
  { id: 'step', label: 'Step', menu: 'Run' },
];

function build(isMac) {
  const actions = { command: vi.fn(), editText: vi.fn(), openRecent: vi.fn(), clearRecent: vi.fn() };
  const menus = menuTemplate({ entries, recentPaths: ['/lab/R&D.json'], isMac, hasDevTools: false }, actions);
  return { actions, menus };
}
const names = (items) => items.map((item) => item.label ?? item.role ?? '-');

test('commands fall into their menus and groups, around the recent files', () => {
  const { menus, actions } = build(false);
  expect(names(menus)).toEqual(['&File', '&Edit', '&View', '&Run']);
  expect(names(menus[0].submenu)).toEqual(['Open…', 'Open Recent', '-', 'Save', '-', 'quit']);
  const [recent] = menus[0].submenu[1].submenu;
  expect(recent.label).toBe('R&&D.json — /lab');
  recent.click();
  expect(actions.openRecent).toHaveBeenCalledWith('/lab/R&D.json');
});

test('a click runs a command, and a shortcut is left to the page', () => {
  const { menus, actions } = build(false);
  const [open] = menus[0].submenu;
  expect(open).toMatchObject({ accelerator: 'CommandOrControl+O', registerAccelerator: false });
  open.click(null, null, { triggeredByAccelerator: true });
  open.click(null, null, { triggeredByAccelerator: false });
  expect(actions.command.mock.calls).toEqual([['open']]);
});

test('on macOS the keys that the page leaves alone still edit text', () => {
  const { menus, actions } = build(true);
  const edit = menus[2].submenu;
  expect(names(edit)).toEqual(['Undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']);
  edit[0].click(null, null, { triggeredByAccelerator: true });
  expect(actions.editText).toHaveBeenCalledWith('undo');
  expect(actions.command).not.toHaveBeenCalled();
});
