import { patched, revised } from '../../base/plain-data.ts';
import type { Note, Scenario } from '../../model/scenario.ts';
import { unlessEqual } from './edit.ts';

export function addNote(scenario: Scenario, note: Note): Scenario {
  return { ...scenario, notes: [...(scenario.notes ?? []), note] };
}

/** A note whose text becomes blank is removed. */
export function changeNote(scenario: Scenario, index: number, change: Partial<Note>): Scenario {
  const old = scenario.notes?.[index];
  if (!old || !scenario.notes) return scenario;
  const next = change.text?.trim() === '' ? undefined : unlessEqual(old, { ...old, ...change });
  if (next === old) return scenario;
  const notes = revised(scenario.notes, (note) => (note === old ? next : note));
  return patched(scenario, { notes: notes.length > 0 ? notes : null });
}
