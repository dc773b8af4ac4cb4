import { Gauge } from 'lucide-react';
import type { Command } from '../../../commands/command.ts';
import { usePreferences } from '../../../state/preferences.ts';

export const utilisationCommand: Command = {
  id: 'utilisation',
  menu: 'View',
  group: 'overlays',
  label: 'Utilisation',
  icon: Gauge,
  shortcuts: ['U'],
  checked: () => usePreferences.getState().utilisation === true,
  run: () => usePreferences.setState(({ utilisation }) => ({ utilisation: !utilisation })),
};
