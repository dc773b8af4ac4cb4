import { formatNumber, formatPercent } from '../core/base/format.ts';

const QUIET_MS = 500;
const REDRAW_MS = 100;
const SAMPLES_KEPT = 20;
const CLEAR_LINE = '\r\x1b[K';

interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

function timeLeft(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${formatNumber(Math.round(seconds / 3600))} h`;
}

/** One line that rewrites itself. It stays away from pipes and files, and from runs that end at once. */
export class Progress {
  private readonly total: number;
  private readonly terminal: Terminal;
  /** The latest redraws. The estimate rests on these alone, since a run starts slowly until its code is compiled. */
  private readonly samples = [{ time: performance.now(), tick: 0 }];
  private due = performance.now() + QUIET_MS;
  private drawn = false;

  constructor(total: number, terminal: Terminal = process.stderr) {
    this.total = total;
    this.terminal = terminal;
  }

  update(tick: number): void {
    const now = performance.now();
    const [since] = this.samples;
    if (!this.terminal.isTTY || now < this.due || tick === since.tick) return;
    if (this.samples.push({ time: now, tick }) > SAMPLES_KEPT) this.samples.shift();
    this.due = now + REDRAW_MS;
    this.drawn = true;
    const left = timeLeft(((now - since.time) / 1000 / (tick - since.tick)) * (this.total - tick));
    const line = `${formatPercent(tick / this.total)}  tick ${formatNumber(tick)} of ${formatNumber(this.total)}, about ${left} left`;
    // A line that wraps cannot be rewritten.
    this.terminal.write(CLEAR_LINE + line.slice(0, (this.terminal.columns || 80) - 1));
  }

  clear(): void {
    if (this.drawn) this.terminal.write(CLEAR_LINE);
  }
}
