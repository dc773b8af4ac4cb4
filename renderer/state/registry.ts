import type { Registry } from '../../core/kinds/api/registry.ts';
import type { ScenarioOptions } from '../../core/kinds/built-in/index.ts';
import { builtInRegistry } from '../../core/kinds/built-in/index.ts';

/** The kinds, ports and programs that the editor knows. */
export function currentRegistry(): Registry {
  return builtInRegistry;
}

/** The last argument of each core function that needs the registry. */
export const registryOptions: ScenarioOptions = {
  get registry(): Registry {
    return currentRegistry();
  },
};
