import { dockCommand } from '../dock/dock-tabs.ts';
import type { Feature } from '../features/feature.ts';
import { IS_HANDOUT } from '../host/is-handout.ts';
import { installFeatures } from '../ui/slots.tsx';
import { FILE_COMMANDS, openCommand, saveCommand } from './commands/file-commands.ts';
import { manualCommand } from './commands/help-commands.ts';
import { redoCommand, undoCommand } from './commands/history-commands.ts';
import { UNIT_COMMANDS } from './commands/unit-commands.ts';
import { VIEW_COMMANDS } from './commands/view-commands.ts';
import { newWindowCommand } from './commands/window-commands.ts';
import * as features from './features.ts';

const FEATURES: readonly Feature[] = Object.values(features);

const frame: Feature = {
  commands: [
    ...(IS_HANDOUT ? [openCommand, saveCommand] : [...FILE_COMMANDS, newWindowCommand]),
    undoCommand,
    redoCommand,
    ...VIEW_COMMANDS,
    ...FEATURES.flatMap(({ dockTabs = [] }) => dockTabs.map(dockCommand)),
    ...UNIT_COMMANDS,
  ],
};

/** A handout is one file, with no manual beside it. */
const help: Feature = { commands: IS_HANDOUT ? [] : [manualCommand] };

installFeatures([frame, ...FEATURES, help]);
