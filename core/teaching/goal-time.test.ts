import { expect, it } from 'vitest';
import { formatTime, readTime } from './goal-time.ts';

it.each([
  ['0:30', 600],
  ['1min', 1200],
  [' 1:00:00 ', 72_000],
  ['0:01,5', 30],
  ['45 s', 900],
  ['7', 7],
])('reads %s as %i ticks', (text, value) => {
  expect(readTime(text)).toEqual({ ok: true, value });
});

it.each(['0:75', '1:2', 'soon', ''])('refuses "%s"', (text) => {
  expect(readTime(text).ok).toBe(false);
});

it('writes every tick so that it reads back', () => {
  expect([0, 1, 10, 200, 72_000].map(formatTime)).toEqual(['0:00', '0:00.05', '0:00.5', '0:10', '1:00:00']);
  const ticks = Array.from({ length: 1300 }, (_, tick) => tick);
  expect(ticks.map((tick) => readTime(formatTime(tick)).value)).toEqual(ticks);
});
