import type { LinkState } from '../../core/model/reading.ts';

export const STATE_WORDS: Partial<Record<LinkState, string>> = {
  overloaded: 'Overloaded',
  tripped: 'Tripped',
  disabled: 'Off',
  closed: 'Closed',
};

export function isAlarming(state: LinkState | undefined): boolean {
  return state === 'overloaded' || state === 'tripped';
}
