import { TICKS_PER_SECOND } from '../../../../core/base/medium.ts';

/** A stretch of game time, rounded up to seconds: `38 s`, `2 min 5 s`, `40 min`. */
export function spanWords(ticks: number): string {
  const total = Math.ceil(ticks / TICKS_PER_SECOND);
  const [minutes, seconds] = [Math.floor(total / 60), total % 60];
  if (minutes === 0) return `${seconds} s`;
  return seconds === 0 ? `${minutes} min` : `${minutes} min ${seconds} s`;
}
