import { readScenario } from '../file/read.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Scenario } from '../model/scenario.ts';
import { differs, hasZones } from './breaches.ts';

const starts = new WeakMap<object, Scenario | undefined>();

/** A fresh answer to the lesson in `scenario`. It carries its start, so that a saved answer can be taken up again. */
export function beginAnswer({ start: _earlier, student: _name, ...start }: Scenario): Scenario {
  starts.set(start, start);
  return { ...start, start };
}

/** The lesson as it was given. Undefined for a scenario that is no answer, or whose start cannot be read. */
export function startOf({ start }: Scenario, options?: ScenarioOptions): Scenario | undefined {
  if (!start) return undefined;
  if (!starts.has(start)) {
    const read = readScenario(JSON.stringify(start), options);
    starts.set(start, read.ok && read.scenario.lesson ? read.scenario : undefined);
  }
  return starts.get(start);
}

/** Whether one mark stands for both: names, notes and the layout have no part in it. */
export function isSameAttempt(first: Scenario, second: Scenario): boolean {
  if (differs(first.links, second.links) || first.nodes.length !== second.nodes.length) return false;
  const placesCount = hasZones(first);
  return first.nodes.every(({ id, kind, settings, position }, index) => {
    const other = second.nodes[index];
    return (
      id === other.id &&
      kind === other.kind &&
      !differs(settings, other.settings) &&
      (!placesCount || !differs(position, other.position))
    );
  });
}
