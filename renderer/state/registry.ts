import type { Registry } from '../../core/kinds/api/registry.ts';
import { builtInRegistry } from '../../core/kinds/built-in/index.ts';

/** The kinds, ports and programs that the editor knows. */
export function currentRegistry(): Registry {
  return builtInRegistry;
}
