import { ledgerIdOf } from '../engine/ledger.ts';
import type { World } from '../engine/world.ts';
import { TICK } from '../storage/cells.ts';
import { LOST, MADE, USED } from '../storage/resources.ts';

/** Per tick, fluid in buckets. `stored` is negative while stocks fall. */
export type RateRow = Readonly<Record<'made' | 'used' | 'lost' | 'stored', number>>;

export interface LedgerRates {
  /** How many of the latest ticks they are the mean of. */
  readonly ticks: number;
  /** By the ledger's ids. */
  readonly rows: ReadonlyMap<string, RateRow>;
}

/** `earlier` holds the same compilation's cells at an earlier tick. */
export function ledgerRates(world: World, earlier: Float64Array | undefined): LedgerRates | undefined {
  const { cells, resources } = world;
  if (!earlier || earlier[TICK] >= cells.get(TICK)) return undefined;
  const gain = (address: number): number => cells.get(address) - earlier[address];
  const ticks = gain(TICK);
  const rows = resources.all.map((name, resource): [string, RateRow] => {
    const [made, used, lost] = [MADE, USED, LOST].map((offset) => gain(resources.ledgerRows[resource] + offset));
    const rate = (amount: number): number => resources.shown(name.medium, amount) / ticks;
    const row = { made: rate(made), used: rate(used), lost: rate(lost), stored: rate(made - used - lost) };
    return [ledgerIdOf(resources, name), row];
  });
  return { ticks, rows: new Map(rows) };
}
