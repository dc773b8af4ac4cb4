import './install.ts';
import { expect, test, vi } from 'vitest';
import { isEnabled } from '../commands/command.ts';
import { allCommands } from '../commands/commands.ts';
import { MENU_SECTIONS } from '../features/editing/context-menu/menu-sections.ts';
import { pauseCommand, startCommand } from '../features/playback/transport/run-commands.ts';
import { useLive } from '../state/run/live-store.ts';

// The desktop has every shortcut that a browser has, and more.
vi.mock('../host/app-host.ts', () => ({ host: { kind: 'desktop' } }));
vi.mock('../state/file/document-actor.ts', () => ({}));
vi.mock('../features/editing/organise/saved-groups.ts', () => ({ takeGroupDrag: vi.fn() }));
vi.mock('uplot', () => ({}));
vi.hoisted(() => vi.stubGlobal('window', new EventTarget()));

const repeats = (values: string[]) => values.filter((value, index) => values.indexOf(value) !== index);

test('no two commands share an id or a label', () => {
  expect(repeats(allCommands().map(({ id }) => id))).toEqual([]);
  expect(repeats(allCommands().map(({ label }) => label))).toEqual([]);
});

test('no two commands share a shortcut, counting Run and Pause as one', () => {
  const others = allCommands().filter((command) => command !== pauseCommand);
  expect(pauseCommand.shortcuts).toEqual(startCommand.shortcuts);
  expect(repeats(others.flatMap(({ shortcuts = [] }) => shortcuts))).toEqual([]);
});

test.each(['stopped', 'running', 'paused', 'seeking'] as const)('just one of Run and Pause works while %s', (state) => {
  useLive.setState({ state });
  expect([startCommand, pauseCommand].filter(isEnabled)).toHaveLength(1);
});

test('the context menus name only commands that exist', () => {
  const known = allCommands().flatMap(({ id, group }) => [id, `group:${group}`]);
  const named = Object.values(MENU_SECTIONS).flatMap((sections) => sections.flatMap(({ names }) => names));
  expect(named.filter((name) => !known.includes(name))).toEqual([]);
});
