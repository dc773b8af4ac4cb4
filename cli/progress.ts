import { formatNumber, formatPercent } from '../core/amounts/format.ts';

const QUIET_MS = 500;
const REDRAW_MS = 100;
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
  private readonly started = performance.now();
  private due = this.started + QUIET_MS;
  private drawn = false;

  constructor(total: number, terminal: Terminal = process.stderr) {
    this.total = total;
    this.terminal = terminal;
  }

  update(tick: number): void {
    const now = performance.now();
    if (!this.terminal.isTTY || now < this.due || tick === 0) return;
    this.due = now + REDRAW_MS;
    this.drawn = true;
    const left = timeLeft(((now - this.started) / 1000 / tick) * (this.total - tick));
    const line = `${formatPercent(tick / this.total)}  tick ${formatNumber(tick)} of ${formatNumber(this.total)}, about ${left} left`;
    // A line that wraps cannot be rewritten.
    this.terminal.write(CLEAR_LINE + line.slice(0, (this.terminal.columns || 80) - 1));
  }

  clear(): void {
    if (this.drawn) this.terminal.write(CLEAR_LINE);
  }
}
