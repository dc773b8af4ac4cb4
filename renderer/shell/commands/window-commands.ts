import { AppWindow } from 'lucide-react';
import type { Command } from '../../commands/command.ts';
import { host } from '../../host/app-host.ts';

export const newWindowCommand: Command = {
  id: 'new-window',
  menu: 'File',
  group: 'window',
  label: 'New Window',
  icon: AppWindow,
  // Browsers keep these keys for a private window.
  shortcuts: host.kind === 'desktop' ? ['Mod+Shift+N'] : undefined,
  run: () => host.newWindow(),
};
