import { create } from 'zustand';
import type { ScenarioNode } from '../../../../core/model/scenario.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { currentRegistry } from '../../../state/registry.ts';

interface Windows {
  /** The computers whose windows are open, in the order of opening. */
  readonly open: readonly string[];
  readonly front?: string;
}

export const useComputers = create<Windows>(() => ({ open: [] }));

/** Opens its window, or brings it to the front. */
export function openComputer(id: string): void {
  useComputers.setState(({ open }) => ({ open: open.includes(id) ? open : [...open, id], front: id }));
}

export function closeComputer(id: string): void {
  useComputers.setState(({ open }) => ({ open: open.filter((each) => each !== id) }));
}

useDocument.subscribe(({ opened }, before) => {
  if (opened !== before.opened) useComputers.setState({ open: [] });
});

/** Whether the node runs programs. */
export function hasScreen({ kind }: ScenarioNode): boolean {
  const program = currentRegistry().kind(kind)?.fields.program;
  return program?.type === 'reference' && program.to === 'program';
}
