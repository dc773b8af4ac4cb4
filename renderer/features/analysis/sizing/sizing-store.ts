import { create } from 'zustand';
import type { Good } from '../../../../core/analysis/sizing/good.ts';
import type { SizingRequest } from '../../../../core/analysis/sizing/plan.ts';

/** The request outlives the window, so that it is there again after a look at the canvas. */
export const useSizing = create<{ readonly isOpen: boolean; readonly request: SizingRequest }>(() => ({
  isOpen: false,
  request: { good: 'item minecraft:iron_ingot', amount: '60', per: 'minute' },
}));

export function showSizing(isOpen: boolean): void {
  useSizing.setState({ isOpen });
}

export function revise(change: Partial<SizingRequest>): undefined {
  useSizing.setState(({ request }) => ({ request: { ...request, ...change } }));
}

/** An empty choice leaves it to the solver. */
export function choose(good: Good, choice: string): void {
  const choices = new Map(useSizing.getState().request.choices);
  if (choice) choices.set(good, choice);
  else choices.delete(good);
  revise({ choices });
}
