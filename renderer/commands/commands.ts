import { ARRANGE_COMMANDS } from '../arrange/arrange-commands.ts';
import { catalogCommand } from '../catalog/catalog-command.ts';
import { IS_HANDOUT } from '../handout/is-handout.ts';
import { LESSON_COMMANDS } from '../lesson/lesson-commands.ts';
import { PACK_COMMANDS } from '../packs/pack-commands.ts';
import { SHARE_COMMANDS } from '../share/share-commands.ts';
import { sizingCommand } from '../sizing/sizing-command.ts';
import { PRESENT_COMMANDS } from '../steps/present-commands.ts';
import { tutorialCommand } from '../tutorial/tutorial-command.ts';
import { baselineCommand, CHART_COMMANDS } from './chart-commands.ts';
import type { Command } from './command.ts';
import { EDIT_COMMANDS } from './edit-commands.ts';
import { EXPLAIN_COMMANDS } from './explain-commands.ts';
import { EXPORT_COMMANDS } from './export-commands.ts';
import { FILE_COMMANDS, openCommand, saveCommand } from './file-commands.ts';
import { BUILD_COMMANDS, KEYBOARD_COMMANDS } from './keyboard-commands.ts';
import { ORGANISE_COMMANDS } from './organise-commands.ts';
import { RUN_COMMANDS } from './run-commands.ts';
import { SYSTEM_COMMANDS } from './system-commands.ts';
import { UNIT_COMMANDS } from './unit-commands.ts';
import { VIEW_COMMANDS } from './view-commands.ts';
import { newWindowCommand } from './window-commands.ts';

function outsideHandout(...commands: Command[]): Command[] {
  return IS_HANDOUT ? [] : commands;
}

/** In the menus' order. Only Run and Pause, which are never both enabled, share a shortcut. */
export const COMMANDS: readonly Command[] = [
  ...(IS_HANDOUT ? [openCommand, saveCommand] : FILE_COMMANDS),
  ...outsideHandout(...EXPORT_COMMANDS, ...SHARE_COMMANDS),
  ...CHART_COMMANDS,
  ...outsideHandout(newWindowCommand),
  ...EDIT_COMMANDS,
  ...ARRANGE_COMMANDS,
  ...BUILD_COMMANDS,
  ...ORGANISE_COMMANDS,
  ...SYSTEM_COMMANDS,
  catalogCommand,
  ...PACK_COMMANDS,
  sizingCommand,
  ...outsideHandout(...LESSON_COMMANDS),
  ...RUN_COMMANDS,
  baselineCommand,
  ...PRESENT_COMMANDS,
  ...VIEW_COMMANDS,
  ...EXPLAIN_COMMANDS,
  ...UNIT_COMMANDS,
  ...KEYBOARD_COMMANDS,
  ...outsideHandout(tutorialCommand),
];
