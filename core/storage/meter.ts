import { type Address, type Cells, TICK } from './cells.ts';

/** A limit on a tick's total. It is stamped with the tick of its last use, so that nothing has to reset it. */
export type Meter = Address;

export const METER_LIMIT = 0;
export const METER_USED = 1;
export const METER_STAMP = 2;

export function createMeter(cells: Cells, limit: number): Meter {
  const meter = cells.allocate(3);
  cells.set(meter + METER_LIMIT, limit);
  return meter;
}

/** What has passed on this tick. */
export function metered(values: Float64Array, meter: Meter): number {
  return values[meter + METER_STAMP] === values[TICK] ? values[meter + METER_USED] : 0;
}

export function allowance(values: Float64Array, meter: Meter): number {
  return values[meter + METER_LIMIT] - metered(values, meter);
}

export function spend(cells: Cells, meter: Meter, amount: number): void {
  cells.set(meter + METER_USED, metered(cells.values, meter) + amount);
  cells.set(meter + METER_STAMP, cells.values[TICK]);
}
