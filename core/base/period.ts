import { TICKS_PER_SECOND } from './medium.ts';

/** What a rate may be given per: its length, its symbol, and how a sentence says it. */
export const PERIODS = {
  tick: { ticks: 1, symbol: '/t', words: 'a tick' },
  second: { ticks: TICKS_PER_SECOND, symbol: '/s', words: 'a second' },
  minute: { ticks: TICKS_PER_SECOND * 60, symbol: '/min', words: 'a minute' },
  hour: { ticks: TICKS_PER_SECOND * 3600, symbol: '/h', words: 'an hour' },
} as const;

export type Period = keyof typeof PERIODS;
