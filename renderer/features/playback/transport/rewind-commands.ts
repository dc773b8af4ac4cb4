import { FlagTriangleRight, Gauge, SkipBack, SkipForward, StepBack } from 'lucide-react';
import { startEvent } from '../events/event-edits.ts';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { jumpToMarker } from '../../../dock/marker-jumps.ts';
import { usePreferences } from '../../../state/preferences.ts';
import type { Command } from '../../../commands/command.ts';

const REWIND = {
  menu: 'Run',
  group: 'rewind',
  enabled: (): boolean => useLive.getState().state !== 'stopped',
} as const;

export const stepBackCommand: Command = {
  ...REWIND,
  id: 'step-back',
  label: 'Back One Tick',
  icon: StepBack,
  shortcuts: [','],
  run: () => sendToRun({ type: 'seek', tick: -1, relative: true }),
};
export const previousMarkerCommand: Command = {
  ...REWIND,
  id: 'previous-marker',
  label: 'Previous Marker',
  icon: SkipBack,
  shortcuts: ['<'],
  run: () => jumpToMarker('earlier'),
};
export const nextMarkerCommand: Command = {
  ...REWIND,
  id: 'next-marker',
  label: 'Next Marker',
  icon: SkipForward,
  shortcuts: ['>'],
  run: () => jumpToMarker('later'),
};
export const addEventCommand: Command = {
  id: 'add-event',
  menu: 'Run',
  group: 'events',
  label: 'Schedule Event…',
  icon: FlagTriangleRight,
  shortcuts: ['T'],
  run: startEvent,
};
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

export const EXPLAIN_COMMANDS: readonly Command[] = [
  stepBackCommand,
  previousMarkerCommand,
  nextMarkerCommand,
  addEventCommand,
  utilisationCommand,
];
