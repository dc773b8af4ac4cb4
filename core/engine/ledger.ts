import { tooLarge } from '../base/simulation-error.ts';
import type { LedgerRow, Report } from '../model/report.ts';
import { TICK } from '../storage/cells.ts';
import { INITIAL, LOST, MADE, type ResourceName, type Resources, USED } from '../storage/resources.ts';
import { byId } from './by-id.ts';
import { eachStock } from './stock.ts';
import type { World } from './world.ts';

/** How much of each resource the nodes hold, counted from their slots. */
function storedTotals({ nodes, resources }: World): Float64Array {
  const totals = new Float64Array(resources.all.length);
  const count = (resource: number, amount: number): void => {
    totals[resource] += amount;
  };
  for (const node of nodes) eachStock(node, count);
  return totals;
}

/** Enters what a new world starts with. */
export function openLedger(world: World): void {
  storedTotals(world).forEach((total, resource) => {
    world.cells.set(world.resources.ledgerRows[resource] + INITIAL, total);
  });
  checkLedger(world);
}

/** Throws if a total is too large to be exact. */
export function checkLedger({ cells, resources }: World): void {
  resources.ledgerRows.forEach((row, resource) => {
    if (cells.get(row + INITIAL) + cells.get(row + MADE) <= Number.MAX_SAFE_INTEGER) return;
    throw tooLarge(`the total of ${resources.all[resource].id}`, cells.get(TICK));
  });
}

/** An item may have the id of a fluid. */
export function ledgerIdOf(resources: Resources, { medium, id }: ResourceName): string {
  return medium === 'item' && resources.find('fluid', id) !== undefined ? `${id} (item)` : id;
}

/** Energy and heat, then the fluids and items by id. */
export function ledgerOf(world: World): Report['ledger'] {
  const { cells, resources } = world;
  const stored = storedTotals(world);
  const rows = resources.all.map(({ medium, id }, resource) => {
    const exact = (offset: number): number | string =>
      resources.exact(medium, cells.get(resources.ledgerRows[resource] + offset));
    const row: LedgerRow = {
      initial: exact(INITIAL),
      made: exact(MADE),
      used: exact(USED),
      lost: exact(LOST),
      stored: resources.exact(medium, stored[resource]),
    };
    return { id: ledgerIdOf(resources, { medium, id }), row };
  });
  return Object.fromEntries([...rows.slice(0, 2), ...rows.slice(2).sort(byId)].map(({ id, row }) => [id, row]));
}
