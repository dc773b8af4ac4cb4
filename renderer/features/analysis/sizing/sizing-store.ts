import { create } from 'zustand';
import { patched } from '../../../../core/base/plain-data.ts';
import type { Good, GoodChoice, PlanRequest } from '../../../../core/model/plan-request.ts';
import { currentScenario } from '../../../state/document/document-store.ts';

interface Sizing {
  readonly isOpen: boolean;
  readonly request: PlanRequest;
  /** The scenario's plan when the window was last opened. */
  readonly saved?: PlanRequest;
}

const FIRST: PlanRequest = { targets: [{ good: 'item minecraft:iron_ingot', amount: '60', per: 'minute' }] };

/** The request outlives the window, so that it is there again after a look at the canvas. */
export const useSizing = create<Sizing>(() => ({ isOpen: false, request: FIRST }));

/** Opens with the scenario's own plan, if that is new since the last time. */
export function showSizing(isOpen: boolean): void {
  const { plan } = currentScenario();
  const { request, saved } = useSizing.getState();
  if (isOpen)
    useSizing.setState({ isOpen, saved: plan, request: plan?.targets.length && plan !== saved ? plan : request });
  else useSizing.setState({ isOpen });
}

/** An empty list, like null, takes its key away. */
export function revise(change: { readonly [Key in keyof PlanRequest]?: PlanRequest[Key] | null }): undefined {
  const entries = Object.entries(change).map(([key, value]) => [key, value?.length ? value : null]);
  useSizing.setState(({ request }) => ({ request: patched(request, Object.fromEntries(entries)) }));
}

/** Null leaves it to the solver. */
export function choose(good: Good, change: { source?: string | null; cost?: number | null }): void {
  const { choices = [] } = useSizing.getState().request;
  const choice = patched<GoodChoice>(choices.find((each) => each.good === good) ?? { good }, change);
  const isEmpty = choice.source === undefined && choice.cost === undefined;
  revise({ choices: [...choices.filter((each) => each.good !== good), ...(isEmpty ? [] : [choice])] });
}

export function toggle(list: 'banned' | 'withoutMods' | 'withoutTiers', word: string): void {
  const words = useSizing.getState().request[list] ?? [];
  revise({ [list]: words.includes(word) ? words.filter((each) => each !== word) : [...words, word] });
}
