import { expect, it } from 'vitest';
import { axisMarks, zoomed } from './time-range.ts';

it('zooms about a tick, within the run, and back out to all of it', () => {
  expect(zoomed({ from: 0, to: 1000 }, 0.5, 800, 1000)).toEqual({ from: 400, to: 900 });
  expect(zoomed({ from: 700, to: 1000 }, 2, 700, 1000)).toEqual({ from: 400, to: 1000 });
  expect(zoomed({ from: 400, to: 900 }, 2, 800, 1000)).toBeUndefined();
});

it('marks round times', () => {
  expect(axisMarks({ from: 130, to: 900 }, 5)).toEqual([200, 400, 600, 800]);
});
