import { Pause, Play, RotateCcw, StepForward } from 'lucide-react';
import type { RunState } from '../../../../core/run/protocol.ts';
import type { Command } from '../../../commands/command.ts';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { SPEEDS } from './speeds.ts';

const TRANSPORT = { menu: 'Run', group: 'transport' } as const;
const SPACE_ROW = ['Run or Pause', 'Space'] as const;

function whenRunIs(...states: RunState[]): () => boolean {
  return () => states.includes(useLive.getState().state);
}

function speedCommand(id: string, label: string, shortcut: string, notches: number): Command {
  const next = (): (typeof SPEEDS)[number] | undefined =>
    SPEEDS[SPEEDS.findIndex(({ speed }) => speed === useLive.getState().speed) + notches];
  return {
    id,
    label,
    menu: 'Run',
    group: 'speed',
    shortcuts: [shortcut],
    enabled: () => next() !== undefined,
    run() {
      const notch = next();
      if (notch) sendToRun({ type: 'speed', speed: notch.speed });
    },
  };
}

export const startCommand: Command = {
  ...TRANSPORT,
  id: 'run',
  label: 'Run',
  icon: Play,
  shortcuts: ['Space'],
  sheetRow: SPACE_ROW,
  enabled: whenRunIs('stopped', 'paused', 'seeking'),
  run: () => sendToRun({ type: 'run' }),
};
export const pauseCommand: Command = {
  ...TRANSPORT,
  id: 'pause',
  label: 'Pause',
  icon: Pause,
  shortcuts: ['Space'],
  sheetRow: SPACE_ROW,
  enabled: whenRunIs('running'),
  run: () => sendToRun({ type: 'pause' }),
};
export const stepCommand: Command = {
  ...TRANSPORT,
  id: 'step',
  label: 'Step',
  icon: StepForward,
  shortcuts: ['.'],
  enabled: whenRunIs('stopped', 'paused', 'running', 'seeking'),
  run: () => sendToRun({ type: 'step' }),
};
export const resetCommand: Command = {
  ...TRANSPORT,
  id: 'reset',
  label: 'Reset',
  icon: RotateCcw,
  shortcuts: ['Shift+R'],
  run: () => sendToRun({ type: 'reset' }),
};

export const RUN_COMMANDS: readonly Command[] = [
  startCommand,
  pauseCommand,
  stepCommand,
  resetCommand,
  speedCommand('slower', 'Slower', '[', -1),
  speedCommand('faster', 'Faster', ']', 1),
];
