import { formatNumber, formatPercent } from '../core/base/format.ts';
import { printable } from './table.ts';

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

/** One line that rewrites itself. It stays away from pipes and files, and from work that ends at once. */
export class StatusLine {
  private due = performance.now() + QUIET_MS;
  private drawn = false;

  constructor(private readonly terminal: Terminal = process.stderr) {}

  get isDue(): boolean {
    return this.terminal.isTTY === true && performance.now() >= this.due;
  }

  show(text: string): void {
    if (!this.isDue) return;
    this.due = performance.now() + REDRAW_MS;
    this.drawn = true;
    // A line that wraps cannot be rewritten.
    this.terminal.write(CLEAR_LINE + printable(text).slice(0, (this.terminal.columns || 80) - 1));
  }

  clear(): void {
    if (this.drawn) this.terminal.write(CLEAR_LINE);
  }
}

/** How far a run has come, and how long it has to go. */
export class Progress extends StatusLine {
  /** The latest redraws. The estimate rests on these alone, since a run starts slowly until its code is compiled. */
  private readonly samples = [{ time: performance.now(), tick: 0 }];

  constructor(
    private readonly total: number,
    terminal?: Terminal,
  ) {
    super(terminal);
  }

  update(tick: number): void {
    const [since] = this.samples;
    if (!this.isDue || tick === since.tick) return;
    const now = performance.now();
    if (this.samples.push({ time: now, tick }) > SAMPLES_KEPT) this.samples.shift();
    const left = timeLeft(((now - since.time) / 1000 / (tick - since.tick)) * (this.total - tick));
    this.show(
      `${formatPercent(tick / this.total)}  tick ${formatNumber(tick)} of ${formatNumber(this.total)}, about ${left} left`,
    );
  }
}
