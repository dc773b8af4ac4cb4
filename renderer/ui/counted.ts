import { formatNumber } from '../../core/base/format.ts';

/** `1 node`, `1,200 nodes`. */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}
