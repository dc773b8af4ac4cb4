import { expect, it } from 'vitest';
import { DebouncedMap } from './debounced-map.ts';

const entries = (keys: string) => new Map([...keys].map((key) => [key, keys]));

function shownAfter(first: string, ...later: string[]) {
  const steady = new DebouncedMap<string>();
  steady.jumpTo(entries(first));
  return later.map((keys) => [...steady.easeTo(entries(keys)).keys()].join(''));
}

it('keeps rows in place when their ranking changes, and adds new ones last', () => {
  expect(shownAfter('ab', 'ba', 'cba', 'cba')).toEqual(['ab', 'ab', 'abc']);
});

it('neither shows nor drops what comes and goes', () => {
  expect(shownAfter('a', 'b', 'a', 'b', '', 'a')).toEqual(['a', 'a', 'a', 'a', 'a']);
});

it('drops what stays away', () => {
  expect(shownAfter('ab', 'b', 'b', 'b')).toEqual(['ab', 'ab', 'b']);
});
