import { create } from 'zustand';
import { emptyScenario } from '../../core/scenario/edits.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { embedUsed } from '../packs/embed-used.ts';
import { withPacks } from '../packs/pack-store.ts';

/** Steps share all that they leave alone, so each costs little more than its list of nodes. */
const MAX_UNDO_STEPS = 500;

/** The scenario on the other side of one edit. */
interface Step {
  readonly label: string;
  readonly scenario: Scenario;
  readonly gesture?: string;
}

interface DocumentState {
  readonly scenario: Scenario;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** Rises each time another scenario takes this one's place. */
  readonly opened: number;
}

export interface Refusal {
  /** A sentence for the user. */
  readonly refused: string;
}

export const useDocument = create<DocumentState>(() => ({
  scenario: emptyScenario(),
  past: [],
  future: [],
  opened: 0,
}));

export function currentScenario(): Scenario {
  return useDocument.getState().scenario;
}

/**
 * Makes one undo step, or none when `change` returns the scenario that it was given.
 * Edits in a row that name the same `gesture`, such as the nudges of one held key, share a step.
 * `change` can use all that the imported packs offer, and what it does use is embedded.
 * Returns why the edit was refused, for the caller to show where the user is looking.
 */
export function edit(
  label: string,
  change: (scenario: Scenario) => Scenario | Refusal,
  gesture?: string,
): string | undefined {
  const { scenario, past, future } = useDocument.getState();
  const given = withPacks(scenario);
  const changed = change(given);
  if (changed === given || changed === scenario) return undefined;
  // A scenario may keep an unknown key of any name, so `format` tells the two apart.
  const next = 'format' in changed ? embedUsed(changed) : changed;
  if (!('format' in next)) return next.refused;
  const continues = gesture !== undefined && future.length === 0 && past.at(-1)?.gesture === gesture;
  useDocument.setState({
    scenario: next,
    past: continues ? past : [...past.slice(1 - MAX_UNDO_STEPS), { label, scenario, gesture }],
    future: [],
  });
  return undefined;
}

export function undo(): void {
  const { scenario, past, future } = useDocument.getState();
  const step = past.at(-1);
  if (!step) return;
  useDocument.setState({
    scenario: step.scenario,
    past: past.slice(0, -1),
    future: [...future, { label: step.label, scenario }],
  });
}

export function redo(): void {
  const { scenario, past, future } = useDocument.getState();
  const step = future.at(-1);
  if (!step) return;
  useDocument.setState({
    scenario: step.scenario,
    past: [...past, { label: step.label, scenario }],
    future: future.slice(0, -1),
  });
}

/** Puts another scenario in this one's place, with no history. */
export function replaceScenario(scenario: Scenario): void {
  useDocument.setState(({ opened }) => ({ scenario, past: [], future: [], opened: opened + 1 }));
}
