import { Footprints } from 'lucide-react';
import type { Command } from '../../../commands/command.ts';
import { startTutorial } from './tutorial-store.ts';

export const tutorialCommand: Command = {
  id: 'tutorial',
  label: 'Tutorial',
  menu: 'View',
  group: 'help',
  icon: Footprints,
  run: startTutorial,
};
