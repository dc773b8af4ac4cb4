import { FileImage, Image } from 'lucide-react';
import type { Command } from '../../../commands/command.ts';
import { exportPicture } from './export-picture.ts';

const EXPORTING = { menu: 'File', group: 'export' } as const;

export const EXPORT_COMMANDS: readonly Command[] = [
  {
    ...EXPORTING,
    id: 'export-png',
    label: 'Export PNG…',
    icon: Image,
    shortcuts: ['Mod+Shift+E'],
    run: () => exportPicture('png'),
  },
  { ...EXPORTING, id: 'export-svg', label: 'Export SVG…', icon: FileImage, run: () => exportPicture('svg') },
];
