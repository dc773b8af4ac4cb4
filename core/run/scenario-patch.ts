import { type Entries, put } from '../base/plain-data.ts';
import type { Scenario } from '../model/scenario.ts';

/** One key's new value: the old one, a given one, or a list of `added` entries and old ones, by their old places. */
type Change =
  | { readonly kept: true }
  | { readonly value: unknown }
  | { readonly places: Int32Array; readonly added: readonly unknown[] };

/** In `places`, the next of the added entries. */
const ADDED = -1;

/** An edit as it is sent to a worker. Copying a whole scenario of 10,000 nodes there would take two frames. */
export type ScenarioPatch = ReadonlyMap<string, Change>;

function changeBetween(before: unknown, after: unknown): Change {
  if (before === after) return { kept: true };
  if (!Array.isArray(before) || !Array.isArray(after)) return { value: after };
  const placeOf = new Map<unknown, number>();
  for (let place = 0; place < before.length; place++) placeOf.set(before[place], place);
  const places = Int32Array.from(after, (entry) => placeOf.get(entry) ?? ADDED);
  return { places, added: after.filter((_, index) => places[index] === ADDED) };
}

export function patchBetween(before: Scenario, after: Scenario): ScenarioPatch {
  const old = new Map(Object.entries(before));
  return new Map(Object.entries(after).map(([key, value]) => [key, changeBetween(old.get(key), value)]));
}

/** What the edit left alone is shared with `before`. */
export function applyPatch(before: Scenario, patch: ScenarioPatch): Scenario {
  const old = new Map<string, unknown>(Object.entries(before));
  const after: Entries = {};
  for (const [key, change] of patch) {
    if ('places' in change) {
      const [list, added] = [old.get(key) as readonly unknown[], change.added.values()];
      put(
        after,
        key,
        Array.from(change.places, (place) => (place === ADDED ? added.next().value : list[place])),
      );
    } else put(after, key, 'value' in change ? change.value : old.get(key));
  }
  return after as unknown as Scenario;
}
