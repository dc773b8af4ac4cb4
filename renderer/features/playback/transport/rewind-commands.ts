import { FlagTriangleRight, SkipBack, SkipForward, StepBack } from 'lucide-react';
import type { Command } from '../../../commands/command.ts';
import { jumpToMarker } from '../../../dock/marker-jumps.ts';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { startEvent } from '../events/event-edits.ts';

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
  teacherOnly: true,
  menu: 'Run',
  group: 'events',
  label: 'Schedule Event…',
  icon: FlagTriangleRight,
  shortcuts: ['T'],
  run: startEvent,
};

export const REWIND_COMMANDS = [stepBackCommand, previousMarkerCommand, nextMarkerCommand, addEventCommand];
