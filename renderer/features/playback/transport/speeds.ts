import { TICKS_PER_SECOND } from '../../../../core/base/medium.ts';
import type { Speed } from '../../../../core/run/protocol.ts';

/** Slowest first. A multiple is of the game's own pace. */
export const SPEEDS: readonly { readonly speed: Speed; readonly label: string }[] = [
  { speed: 1, label: '1 tick/s' },
  { speed: 5, label: '5 ticks/s' },
  ...[1, 2, 5, 20, 100].map((times) => ({ speed: times * TICKS_PER_SECOND, label: `${times}× speed` })),
  { speed: 'max', label: 'Fastest' },
];
