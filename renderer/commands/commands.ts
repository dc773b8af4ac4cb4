import { ARRANGE_COMMANDS } from '../features/editing/arrange/arrange-commands.ts';
import { catalogCommand } from '../features/catalog/entries/catalog-command.ts';
import { IS_HANDOUT } from '../host/is-handout.ts';
import { LESSON_COMMANDS } from '../features/teaching/lesson/lesson-commands.ts';
import { PACK_COMMANDS } from '../features/catalog/packs/pack-commands.ts';
import { SHARE_COMMANDS } from '../features/sharing/share/share-commands.ts';
import { sizingCommand } from '../features/analysis/sizing/sizing-command.ts';
import { PRESENT_COMMANDS } from '../features/teaching/steps/present-commands.ts';
import { tutorialCommand } from '../features/teaching/tutorial/tutorial-command.ts';
import { baselineCommand, CHART_COMMANDS } from '../features/analysis/charts/chart-commands.ts';
import type { Command } from './command.ts';
import { EDIT_COMMANDS } from '../features/editing/edit-commands.ts';
import { EXPLAIN_COMMANDS } from '../features/playback/transport/rewind-commands.ts';
import { EXPORT_COMMANDS } from '../features/sharing/export/export-commands.ts';
import { FILE_COMMANDS, openCommand, saveCommand } from '../shell/commands/file-commands.ts';
import { BUILD_COMMANDS, KEYBOARD_COMMANDS } from '../features/editing/keyboard/keyboard-commands.ts';
import { ORGANISE_COMMANDS } from '../features/editing/organise/organise-commands.ts';
import { RUN_COMMANDS } from '../features/playback/transport/run-commands.ts';
import { SYSTEM_COMMANDS } from '../features/node-details/node-commands.ts';
import { UNIT_COMMANDS } from '../shell/commands/unit-commands.ts';
import { VIEW_COMMANDS } from '../shell/commands/view-commands.ts';
import { newWindowCommand } from '../shell/commands/window-commands.ts';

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
