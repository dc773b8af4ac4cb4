import { Calculator } from 'lucide-react';
import type { Command } from '../../../commands/command.ts';
import { showSizing } from './sizing-store.ts';

export const sizingCommand: Command = {
  id: 'size-to-target',
  teacherOnly: true,
  label: 'Size to a Target…',
  menu: 'Edit',
  group: 'sizing',
  icon: Calculator,
  run: () => showSizing(true),
};
