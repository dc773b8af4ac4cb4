import { create } from 'zustand';
import { adoptAdditions } from '../../../core/editing/edits/groups.ts';
import { emptyScenario } from '../../../core/editing/edits.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import { startOf } from '../../../core/teaching/answer.ts';
import { guardEdit } from '../../../core/teaching/guard.ts';
import { toast } from '../../ui/toast-store.ts';
import { registryOptions } from '../registry.ts';
import { useChosenCable } from './chosen-cable.ts';
import { embedUsed } from './embed-used.ts';
import { useEnteredGroup } from './entered-group.ts';
import { withPacks } from './pack-store.ts';

/** Steps share all that they leave alone, so each costs little more than its list of nodes. */
const MAX_UNDO_STEPS = 500;

/** The scenario on the other side of one edit. */
interface UndoEntry {
  readonly label: string;
  readonly scenario: Scenario;
  readonly gesture?: string;
}

interface History {
  readonly scenario: Scenario;
  readonly past: readonly UndoEntry[];
  readonly future: readonly UndoEntry[];
}

interface DocumentState extends History {
  /** The user's own document, while a stand-in is shown. It is the one that is saved and autosaved. */
  readonly setAside?: History;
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

function withinLesson(start: Scenario, before: Scenario, after: Scenario): Scenario | Refusal {
  const judged = guardEdit(start, before, after, useChosenCable.getState().cable, registryOptions);
  if (judged.ok) return judged.scenario;
  // Outside a lesson a move or a deletion cannot fail, so not every caller has a place to say why.
  toast(judged.reason, 'warning');
  return { refused: judged.reason };
}

/**
 * Makes one undo step, or none when `change` returns the scenario that it was given.
 * Edits in a row that name the same `gesture`, such as the nudges of one held key, share a step.
 * `change` can use all that the imported packs offer, and what it does use is embedded.
 * In an answer to a lesson there are no packs, and the edit must keep to the lesson's rules.
 * Returns why the edit was refused, for the caller to show where the user is looking.
 */
export function edit(
  label: string,
  change: (scenario: Scenario) => Scenario | Refusal,
  gesture?: string,
): string | undefined {
  const { scenario, past, future } = useDocument.getState();
  const start = startOf(scenario, registryOptions);
  const given = start ? scenario : withPacks(scenario);
  const changed = change(given);
  if (changed === given || changed === scenario) return undefined;
  // A scenario may keep an unknown key of any name, so `format` tells the two apart.
  if (!('format' in changed)) return changed.refused;
  const { id: entered } = useEnteredGroup.getState();
  const adopted = entered === undefined ? changed : adoptAdditions(scenario, changed, entered);
  const next = start ? withinLesson(start, scenario, adopted) : embedUsed(adopted);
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
  useDocument.setState(({ opened }) => ({ scenario, past: [], future: [], opened: opened + 1, setAside: undefined }));
}

/** Shows a scenario to play with, and keeps the document and its history for `bringBack`. */
export function previewScenario(standIn: Scenario): void {
  useDocument.setState(({ scenario, past, future, opened, setAside = { scenario, past, future } }) => ({
    scenario: standIn,
    past: [],
    future: [],
    opened: opened + 1,
    setAside,
  }));
}

export function endPreview(): void {
  const { setAside, opened } = useDocument.getState();
  if (setAside) useDocument.setState({ ...setAside, opened: opened + 1, setAside: undefined });
}
