import { FileJson, FilePlus, FolderOpen, Save } from 'lucide-react';
import type { Command } from '../../commands/command.ts';
import { exportJson, newScenario, openFile, save, saveAs } from '../../state/file/file-actions.ts';

const OPENING = { menu: 'File', group: 'open' } as const;
const SAVING = { menu: 'File', group: 'save' } as const;

export const openCommand: Command = {
  ...OPENING,
  id: 'open',
  label: 'Open…',
  icon: FolderOpen,
  shortcuts: ['Mod+O'],
  run: openFile,
};
export const saveCommand: Command = {
  ...SAVING,
  id: 'save',
  label: 'Save',
  icon: Save,
  shortcuts: ['Mod+S'],
  run: save,
};

export const FILE_COMMANDS: readonly Command[] = [
  { ...OPENING, id: 'new', label: 'New', icon: FilePlus, shortcuts: ['Mod+N'], run: newScenario },
  openCommand,

  saveCommand,
  { ...SAVING, id: 'save-as', label: 'Save As…', shortcuts: ['Mod+Shift+S'], run: saveAs },
  {
    id: 'export-json',
    menu: 'File',
    group: 'export',
    label: 'Export JSON…',
    icon: FileJson,
    shortcuts: ['Mod+E'],
    run: exportJson,
  },
];
