import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Progress } from './progress.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function written(isTTY, milliseconds) {
  const lines = [];
  const progress = new Progress(4000, { isTTY, write: (text) => lines.push(text) });
  vi.advanceTimersByTime(milliseconds);
  progress.update(1000);
  progress.update(1001);
  progress.clear();
  return lines;
}

test('a long run shows how far it is, at a calm pace, and then clears its line', () => {
  expect(written(true, 2000)).toEqual(['\r\x1b[K25%  tick 1,000 of 4,000, about 6 s left', '\r\x1b[K']);
});

test('a short run shows nothing, and nor does a pipe', () => {
  expect([written(true, 100), written(false, 2000)]).toEqual([[], []]);
});
