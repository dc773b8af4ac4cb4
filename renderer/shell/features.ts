import { dockCommand } from '../dock/dock-tabs.ts';
import { analysis } from '../features/analysis/index.ts';
import { catalog } from '../features/catalog/index.ts';
import { editing } from '../features/editing/index.ts';
import type { Feature } from '../features/feature.ts';
import { nodeDetails } from '../features/node-details/index.ts';
import { playback } from '../features/playback/index.ts';
import { sharing } from '../features/sharing/index.ts';
import { teaching } from '../features/teaching/index.ts';
import { IS_HANDOUT } from '../host/is-handout.ts';
import { installFeatures } from '../ui/slots.tsx';
import { FILE_COMMANDS, openCommand, saveCommand } from './commands/file-commands.ts';
import { redoCommand, undoCommand } from './commands/history-commands.ts';
import { UNIT_COMMANDS } from './commands/unit-commands.ts';
import { VIEW_COMMANDS } from './commands/view-commands.ts';
import { newWindowCommand } from './commands/window-commands.ts';

/** The one list of features. Where several fill a slot, their parts stand in this order. */
const FEATURES: readonly Feature[] = [sharing, editing, nodeDetails, catalog, analysis, playback, teaching];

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

installFeatures([frame, ...FEATURES]);
