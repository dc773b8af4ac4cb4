import { Redo2, Undo2 } from 'lucide-react';
import type { Command } from '../../commands/command.ts';
import { redo, undo, useDocument } from '../../state/document/document-store.ts';

const HISTORY = { menu: 'Edit', group: 'history' } as const;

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
