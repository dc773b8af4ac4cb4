import { create } from 'zustand';
import { TICKS_PER_SECOND } from '../../../core/base/medium.ts';
import type { Frame, RunCommand } from '../../../core/run/protocol.ts';
import { noteCommand } from './run-revision.ts';

/** The latest frame, without its readings. It changes with every frame, so select narrowly. */
export type Live = Omit<Frame, 'index' | 'readings'>;

export const useLive = create<Live>(() => ({
  state: 'stopped',
  tick: 0,
  start: 0,
  end: 0,
  speed: TICKS_PER_SECOND,
  details: new Map(),
}));

let deliver: ((command: RunCommand) => void) | undefined;

export function sendToRun(command: RunCommand): void {
  deliver?.(command);
  noteCommand(command);
}

/** Names what owns the run from now on. */
export function routeRunCommands(to: (command: RunCommand) => void): void {
  deliver = to;
}
