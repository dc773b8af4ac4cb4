import { Redo2, Trash2, Undo2 } from 'lucide-react';
import { CLIPBOARD_COMMANDS } from './clipboard/clipboard-commands.ts';
import { currentScenario, redo, undo, useDocument } from '../../state/document/document-store.ts';
import { deleteSelection } from '../../selection/delete-selection.ts';
import { select, useSelection } from '../../state/selection-store.ts';
import type { Command } from '../../commands/command.ts';

const HISTORY = { menu: 'Edit', group: 'history' } as const;
const SELECTING = { menu: 'Edit', group: 'select' } as const;

export function hasSelection(): boolean {
  const { nodes, links } = useSelection.getState();
  return nodes.size + links.size > 0;
}

export const undoCommand: Command = {
  ...HISTORY,
  id: 'undo',
  label: 'Undo',
  icon: Undo2,
  shortcuts: ['Mod+Z'],
  enabled: () => useDocument.getState().past.length > 0,
  run: undo,
};
export const redoCommand: Command = {
  ...HISTORY,
  id: 'redo',
  label: 'Redo',
  icon: Redo2,
  shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
  enabled: () => useDocument.getState().future.length > 0,
  run: redo,
};
export const deleteCommand: Command = {
  id: 'delete',
  menu: 'Edit',
  group: 'change',
  label: 'Delete',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  enabled: hasSelection,
  run: deleteSelection,
};

export const EDIT_COMMANDS: readonly Command[] = [
  undoCommand,
  redoCommand,
  ...CLIPBOARD_COMMANDS,
  deleteCommand,
  {
    ...SELECTING,
    id: 'select-all',
    label: 'Select All',
    shortcuts: ['Mod+A'],
    run: () => select({ nodes: currentScenario().nodes.map(({ id }) => id) }),
  },
  {
    ...SELECTING,
    id: 'select-none',
    label: 'Select None',
    shortcuts: ['Escape'],
    enabled: hasSelection,
    run: () => select({}),
  },
];
