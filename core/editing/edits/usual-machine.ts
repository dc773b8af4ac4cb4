import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { choiceOf, namedMachine, usualMachine } from '../../model/catalog/machines.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Edit } from './edit.ts';
import { setNodeSettings } from './node-settings.ts';

/**
 * Follows a change of recipe by putting each of those nodes that is left without a named machine in the usual one
 * for its new recipe, of the tier that it had `before` if there is one.
 */
export function withUsualMachines(
  edit: Edit,
  before: Scenario,
  ids: readonly string[],
  options?: ScenarioOptions,
): Edit {
  return ids.reduce((done: Edit, id) => {
    if (!done.ok) return done;
    const [was, node] = [before, done.scenario].map(
      ({ nodes }) => nodes.find((each) => each.id === id)?.settings ?? {},
    );
    const catalog = catalogOf(before);
    const recipe = catalog.recipe(String(node.recipe));
    const type = recipe && !node.machineType && usualMachine(recipe, catalog, namedMachine(was, catalog)?.tier);
    if (!type) return done;
    const set = setNodeSettings(done.scenario, [id], { ...choiceOf(type, recipe) }, options);
    // What it lost on the way is now replaced, and no longer worth a word.
    const dropped = done.dropped.filter((loss) => !/\bmachine\b|\bupgrades\b/i.test(loss.replace(/".*"/, '')));
    return set.ok ? { ...set, dropped: [...dropped, ...set.dropped] } : done;
  }, edit);
}
