import { formatClock } from '../base/format.ts';
import { TICKS_PER_SECOND } from '../base/medium.ts';
import { readWhole, type Typed } from '../base/typed-number.ts';

const CLOCK = /^(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$/;

/** `0:30`, `1:00:00` or `0:20.65`. Unlike the clock, it names the very tick, so it can be read back. */
export function formatTime(tick: number): string {
  const hundredths = ((tick % TICKS_PER_SECOND) * 100) / TICKS_PER_SECOND;
  return `${formatClock(tick).slice(0, -1)}${String(hundredths).padStart(2, '0')}`.replace(/\.00$|(?<=\.\d)0$/, '');
}

/** Ticks, from `0:30`, `1min`, `45 s` or a bare number of ticks. */
export function readTime(text: string): Typed<number> {
  const clock = CLOCK.exec(text.trim());
  if (!clock) return readWhole(text, 'ticks');
  const [, hours = '0', minutes, seconds] = clock;
  const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
  return { ok: true, value: Math.round(total * TICKS_PER_SECOND) };
}
