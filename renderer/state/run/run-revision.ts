import { create } from 'zustand';
import type { RunCommand } from '../../../core/run/protocol.ts';

const REVISING: readonly RunCommand['type'][] = ['load', 'edit', 'operate', 'reset', 'seek'];

/** Rises the moment that the run is sent off its course. What was worked out under an older count is stale. */
export const useRunRevision = create<number>(() => 0);

export function noteCommand({ type }: RunCommand): void {
  if (REVISING.includes(type)) useRunRevision.setState((count) => count + 1, true);
}
