import { expect, test } from 'vitest';
import { formatClock, formatCompact, formatFigure, formatNumber, formatPercent } from './format.ts';

test('the clock shows the tenths of a second that have passed, and hours when there are some', () => {
  const ticks = [0, 1, 412, 1199, 1200, 72_000];
  expect(ticks.map(formatClock)).toEqual(['0:00.0', '0:00.0', '0:20.6', '0:59.9', '1:00.0', '1:00:00.0']);
});

test('a small number never reads as zero', () => {
  expect([40_000, 162.5, 1 / 81_000, -0].map(formatNumber)).toEqual(['40,000', '162.5', '0.0000123', '0']);
});

test('large numbers are shortened, without a B that would read as buckets', () => {
  expect([9999, 12_345, 999_999, 2e9].map(formatCompact)).toEqual(['9,999', '12.3k', '1M', '2G']);
});

test('nearly empty and nearly full are told apart from empty and full', () => {
  expect([0, 0.001, 0.5, 0.999, 1].map(formatPercent)).toEqual(['0%', '1%', '50%', '99%', '100%']);
});

test('figures carry their unit, in the period and fluid unit that were asked for', () => {
  expect(formatFigure(32, 'energy/t')).toBe('32 E/t');
  expect(formatFigure(41, 'modules', { limit: 64 })).toBe('41 / 64 modules');
  expect(formatFigure(1, 'item')).toBe('1 item');
  expect(formatFigure(1 / 8, 'item/t')).toBe('150 items/min');
  expect(formatFigure(1 / 8, 'item/t', { per: 'hour' })).toBe('9,000 items/h');
  expect(formatFigure(1 / 8, 'item/t', { per: 'tick' })).toBe('0.125 items/t');
  expect(formatFigure(0.01, 'fluid/t', { per: 'second', fluid: 'mB' })).toBe('200 mB/s');
  expect(formatFigure(7, 'signal')).toBe('7');
});
