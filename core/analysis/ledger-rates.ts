import { ledgerIdOf } from '../engine/ledger.ts';
import { meansOf } from '../engine/means/means.ts';
import type { World } from '../engine/world.ts';

/** Per tick, fluid in buckets. `stored` is negative while stocks fall. */
export type RateRow = Readonly<Record<'made' | 'used' | 'lost' | 'stored', number>>;

/** By the ledger's ids. */
export type LedgerRates = ReadonlyMap<string, RateRow>;

/** Rates that differ by less than this share do so by rounding. */
const ROUNDING = 1e-9;

/** The true mean of each of the ledger's totals. */
export function ledgerRates(world: World): LedgerRates {
  const { resources } = world;
  const means = meansOf(world);
  return new Map(
    resources.all.map((name, resource) => {
      const [made, used, lost] = (['made', 'used', 'lost'] as const).map((term) => means.ofLedger(resource, term));
      const stored = made - used - lost;
      return [
        ledgerIdOf(resources, name),
        { made, used, lost, stored: Math.abs(stored) > ROUNDING * made ? stored : 0 },
      ];
    }),
  );
}
