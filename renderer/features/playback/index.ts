import type { Feature } from '../feature.ts';
import { REWIND_COMMANDS } from './transport/rewind-commands.ts';
import { RUN_COMMANDS } from './transport/run-commands.ts';
import { TimelineBar } from './transport/timeline-bar.tsx';
import { Transport } from './transport/transport.tsx';

/** Running, rewinding and scheduling. */
export const playback: Feature = {
  commands: [...RUN_COMMANDS, ...REWIND_COMMANDS],
  topBarParts: [Transport],
  bottomBars: [TimelineBar],
};
