import { BookOpen } from 'lucide-react';
import type { Command } from '../../commands/command.ts';
import { host } from '../../host/app-host.ts';

export const manualCommand: Command = {
  id: 'manual',
  menu: 'Help',
  group: 'manual',
  label: 'Manual',
  icon: BookOpen,
  shortcuts: ['F1'],
  run: () => host.openManual(),
};
