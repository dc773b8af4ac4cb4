import { setTopLevel } from '../../../core/editing/edits.ts';
import { embedPacks } from '../../../core/file/embed.ts';
import { LISTS, withoutPacks } from '../../../core/model/catalog/layers.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import { toast } from '../../ui/toast-store.ts';
import { registryOptions } from '../registry.ts';
import { usePacks } from './pack-store.ts';

/** Follows every edit. A pack can take things away too, such as a heat port, so what it brings is checked. */
export function embedUsed(edited: Scenario): Scenario | { refused: string } {
  const scenario = withoutPacks(edited);
  const embedded = embedPacks(scenario, usePacks.getState().merged?.data, registryOptions);
  if (embedded === scenario) return scenario;
  const changed = LISTS.filter((list) => embedded[list] !== scenario[list]);
  const fitted = setTopLevel(
    scenario,
    Object.fromEntries(changed.map((list) => [list, embedded[list] ?? null])),
    registryOptions,
  );
  if (!fitted.ok) return { refused: `An imported pack conflicts with this scenario. ${fitted.reason}` };
  if (fitted.dropped.length > 0) toast(`Because of an imported pack: ${fitted.dropped.join(' ')}`, 'warning');
  return fitted.scenario;
}
