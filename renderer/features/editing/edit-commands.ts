import { Trash2 } from 'lucide-react';
import { removeParts } from '../../../core/editing/edits/remove.ts';
import { useCanvas } from '../../canvas/canvas-store.ts';
import type { Command } from '../../commands/command.ts';
import { edit } from '../../state/document/document-store.ts';
import { registryOptions } from '../../state/registry.ts';
import { select, useSelection } from '../../state/selection-store.ts';
import { CLIPBOARD_COMMANDS } from './clipboard/clipboard-commands.ts';

const SELECTING = { menu: 'Edit', group: 'select' } as const;

export function hasSelection(): boolean {
  const { nodes, links } = useSelection.getState();
  return nodes.size + links.size > 0;
}
const deleteCommand: Command = {
  id: 'delete',
  menu: 'Edit',
  group: 'change',
  label: 'Delete',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  enabled: hasSelection,
  run: () => edit('Delete', (scenario) => removeParts(scenario, useSelection.getState(), registryOptions)),
};

export const EDIT_COMMANDS: readonly Command[] = [
  ...CLIPBOARD_COMMANDS,
  deleteCommand,
  {
    ...SELECTING,
    id: 'select-all',
    label: 'Select All',
    shortcuts: ['Mod+A'],
    run: () => select({ nodes: useCanvas.getState().scene.cards.keys() }),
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
