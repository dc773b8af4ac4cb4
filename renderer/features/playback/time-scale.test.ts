import { expect, it } from 'vitest';
import { clustered, spanFor } from './time-scale.ts';

it('shows at least a minute, and always the last tick', () => {
  expect([0, 1200, 1201, 72_000, 72_001, 300_000].map(spanFor)).toEqual([1200, 1200, 2400, 72_000, 144_000, 576_000]);
});

it('gathers marks that would overlap, in order', () => {
  const marks = [600, 10, 39, 40].map((tick) => ({ tick }));
  expect(clustered(marks, 1200).map((cluster) => cluster.map(({ tick }) => tick))).toEqual([[10, 39], [40], [600]]);
});
