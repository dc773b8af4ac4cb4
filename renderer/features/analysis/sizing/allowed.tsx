import { X } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { modsAndTiers } from '../../../../core/analysis/sizing/mods-and-tiers.ts';
import { wordsFromId } from '../../../../core/base/id.ts';
import type { PlanRequest } from '../../../../core/model/plan-request.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { Button } from '../../../ui/button.tsx';
import { toggle } from './sizing-store.ts';

/** The mods and tiers that a plan may use, and the recipes that it may not. */
export function Allowed({ request }: { request: PlanRequest }): ReactElement {
  const catalog = useCatalog();
  const { mods, tiers } = useMemo(() => modsAndTiers(catalog), [catalog]);
  const ticks = (title: string, list: 'withoutMods' | 'withoutTiers', words: readonly string[]): ReactElement | false =>
    words.length > 0 && (
      <div className="sizing-row">
        <b>{title}</b>
        {words.map((word) => (
          <label key={word}>
            <input type="checkbox" checked={!request[list]?.includes(word)} onChange={() => toggle(list, word)} />
            {wordsFromId(word)}
          </label>
        ))}
      </div>
    );
  return (
    <>
      {ticks('Mods', 'withoutMods', mods)}
      {ticks('Tiers', 'withoutTiers', tiers)}
      {request.banned && (
        <div className="sizing-row">
          <b>Banned</b>
          {request.banned.map((id) => (
            <Button key={id} look="small outlined" icon={X} title="Allow it again" onClick={() => toggle('banned', id)}>
              {catalog.recipe(id.replace(/@.*/, ''))?.name ?? wordsFromId(id)}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
