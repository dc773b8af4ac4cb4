import { beforeEach, expect, it, vi } from 'vitest';
import { Cells } from './cells.ts';

let cells: Cells;
let cell: number;
beforeEach(() => {
  cells = new Cells();
  cell = cells.allocate(1);
  cells.set(cell, 5);
});

it('shows a write at once, and undoes it on abort', () => {
  cells.begin();
  cells.add(cell, 3);
  expect(cells.get(cell)).toBe(8);
  cells.abort();
  expect(cells.get(cell)).toBe(5);
});

it('undoes a committed inner transaction when the outer aborts', () => {
  cells.begin();
  cells.begin();
  cells.set(cell, 7);
  cells.commit();
  cells.abort();
  expect(cells.get(cell)).toBe(5);
});

it('keeps the outer writes when an inner transaction aborts, however long its journal', () => {
  cells.begin();
  cells.set(cell, 6);
  cells.begin();
  for (let count = 0; count < 1000; count++) cells.add(cell, 1);
  cells.abort();
  cells.commit();
  expect(cells.get(cell)).toBe(6);
});

it('runs a hook on the final commit only, and not if its transaction aborted', () => {
  const [kept, dropped] = [vi.fn(), vi.fn()];
  cells.begin();
  cells.begin();
  cells.onFinalCommit(kept);
  cells.commit();
  cells.begin();
  cells.onFinalCommit(dropped);
  cells.abort();
  expect(kept).not.toHaveBeenCalled();
  cells.commit();
  expect(kept).toHaveBeenCalledOnce();
  expect(dropped).not.toHaveBeenCalled();
});

it('refuses to close a transaction that is not open', () => {
  expect(() => cells.commit()).toThrow('No transaction is open');
});
