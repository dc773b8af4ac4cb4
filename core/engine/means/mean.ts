import type { Counter } from './counter.ts';
import { addPeak, PEAKS_SIZE, slopeOfPeaks } from './peaks.ts';

/** Ticks between two looks at the totals. */
export const SAMPLE_TICKS = 20;

/** Offsets in a mean's row. At the last look: the total, its gain since the look before, and the gain of that tick. */
const TOTAL = 0;
const GAIN = 1;
const PRESENT = 2;
/** Whether the gain last rose (1) or fell (-1); how often it has turned round, up to `TURNS_IN_A_CYCLE`; and when. */
const DIRECTION = 3;
const TURNS = 4;
const TURNED_ON = 5;
/** Its last move, and the first after its last long pause. */
const MOVED_ON = 6;
const RESUMED_ON = 7;
const RESUMED_TOTAL = 8;
/** Where the stretch that is averaged began. */
const START_TICK = 9;
const START_TOTAL = 10;
/** NaN until a whole cycle has been seen. */
const RATE = 11;
/** The age from which leaving the usual swing counts as a change of rate, not as part of a longer cycle. */
const SETTLED_AT = 12;
/** The stretch is cut into spells, each of which gives one peak. The open one: its start or NaN, its turns, its peak. */
const SPELL_START = 13;
const SPELL_TURNS = 14;
const PEAK_TICK = 15;
const PEAK_TOTAL = 16;
const SPELLS = 17;
/**
 * The greatest of late, each in two cells of which the older is dropped every `SPELLS_REMEMBERED` spells:
 * ticks between moves, ticks of flow between turns, and the total's distance from its mean line.
 */
const PAUSE = 18;
const PHASE = 20;
const SWING = 22;
const PEAKS = 24;
export const MEAN_SIZE = PEAKS + PEAKS_SIZE;

const TURNS_IN_A_CYCLE = 3;
const SPELLS_REMEMBERED = 4;
/** A spell lasts this share of the stretch so far, so the longer a rate holds, the more it is averaged over. */
const SPELL_SHARE = 1 / 8;
/** A move or a turn is given up on after this many times the longest wait for one. */
const PATIENCE = 1.5;
/** Without crafts, only left-over units take turns, and quickly. Anything slower is a change that should be seen. */
const LONGEST_PHASE_WITHOUT_CRAFTS = 3 * SAMPLE_TICKS;
/** Work and rest that each last longer than this, as day and night do, are seen as changes and not averaged. */
const LONGEST_SHIFT = 8000;
/** A hopper takes about this long over a stack. */
const LONGEST_BATCH = 600;
/** A rate that held for this long and then changed was no part of a longer cycle. */
const LONGEST_CYCLE = 200_000;
/** Totals in buckets or in shares of a craft are not whole, so their differences carry this relative error. */
const ROUNDING = 1e-14;

/**
 * The true rate of one counter. What flows evenly reads as it is on this tick. What comes in batches, or goes up and
 * down, reads as the mean over whole cycles. All its state is a row of `values`.
 */
export class Mean {
  constructor(
    readonly counter: Counter,
    private readonly values: Float64Array,
    readonly at: number,
  ) {}

  /** Per tick. */
  rate(tick: number): number {
    const { values, at, counter } = this;
    const total = counter.total();
    if (this.isEven(tick)) return counter.present?.() ?? this.latestRate(tick, total);
    const movedOn = this.lastMove(tick, total);
    if (this.hasStopped(tick, movedOn)) return 0;
    if (this.revives(movedOn)) return this.rateSince(values[at + MOVED_ON], values[at + TOTAL], movedOn, total);
    if (!Number.isNaN(values[at + RATE])) return values[at + RATE];
    return this.rateSince(values[at + START_TICK], values[at + START_TOTAL], movedOn, total);
  }

  /** Forgets all that it has seen. */
  begin(tick: number, isAveraged = this.counter.shape !== 'flow'): void {
    const { values, at } = this;
    values.fill(0, at, at + MEAN_SIZE);
    values[at + TOTAL] = this.counter.total();
    values[at + GAIN] = NaN;
    values[at + TURNS] = isAveraged ? TURNS_IN_A_CYCLE : 0;
    values[at + TURNED_ON] = tick;
    values[at + MOVED_ON] = tick;
    values[at + RESUMED_ON] = tick;
    values[at + RATE] = NaN;
    values[at + SETTLED_AT] = this.usualSettling();
    this.startStretch(tick, values[at + TOTAL]);
  }

  /** An edit or an event may have changed the rate. A slow rhythm is kept until it is broken, as it is slow to learn. */
  expectChange(tick: number): void {
    const { values, at, counter } = this;
    const isLate = tick - this.lastMove(tick, counter.total()) > this.longest(PAUSE) + counter.interval + SAMPLE_TICKS;
    if (this.isEven(tick)) this.begin(tick, false);
    else if (isLate || (counter.shape === 'flow' && counter.slowestCraft === 0)) this.begin(tick);
    else values[at + SETTLED_AT] = 0;
  }

  /** To be called on every multiple of `SAMPLE_TICKS`. */
  sample(tick: number): void {
    const { values, at } = this;
    const total = this.counter.total();
    const gain = total - values[at + TOTAL];
    // Most totals do just as they did at the last look, and there is nothing to learn from that.
    if (this.isAveraged()) {
      if (gain === 0 && this.counter.shape === 'batches' && Number.isNaN(values[at + SPELL_START])) return;
    } else if (
      Math.abs(gain - values[at + GAIN]) <= ROUNDING * total &&
      !(Math.abs(gain - values[at + PRESENT]) > ROUNDING * total)
    ) {
      values[at + TOTAL] = total;
      if (gain !== 0) values[at + MOVED_ON] = tick;
      return;
    }
    this.learn(tick, total);
  }

  private learn(tick: number, total: number): void {
    const { values, at, counter } = this;
    const hasMoved = total !== values[at + TOTAL];
    const movedOn = this.lastMove(tick, total);
    if (hasMoved && this.endsRest(movedOn, total)) {
      this.begin(tick);
      return;
    }
    if (counter.shape !== 'batches') this.watchTurns(tick, total, movedOn);
    values[at + MOVED_ON] = movedOn;
    values[at + TOTAL] = total;
    if (this.isAveraged()) this.follow(tick, total, hasMoved);
  }

  private isAveraged(): boolean {
    return this.values[this.at + TURNS] === TURNS_IN_A_CYCLE;
  }

  /** Whether it has not gone up and down yet, or has flowed without doing so for longer than usual. */
  private isEven(tick: number): boolean {
    const { values, at } = this;
    if (!this.isAveraged()) return true;
    return values[at + GAIN] > 0 && tick - values[at + TURNED_ON] > PATIENCE * this.longest(PHASE) + 2 * SAMPLE_TICKS;
  }

  /** Whether a move ends a stop that was longer than all the work before it, so that the old rate says nothing. */
  private revives(movedOn: number): boolean {
    const { values, at } = this;
    const before = values[at + MOVED_ON];
    return (
      this.hasStopped(movedOn, before) &&
      movedOn - before > Math.max(before - values[at + START_TICK], this.longest(PHASE))
    );
  }

  /** Learns from the pause before a move. Says whether it lay between two shifts, so that all starts afresh. */
  private endsRest(movedOn: number, total: number): boolean {
    const { values, at } = this;
    const before = values[at + MOVED_ON];
    const pause = movedOn - before;
    const worked = before - values[at + RESUMED_ON];
    if (Math.min(worked, pause) > LONGEST_SHIFT + 2 * this.counter.slowestCraft) return true;
    if (pause > Math.max(2 * SAMPLE_TICKS, this.longest(PAUSE) / 2)) {
      values[at + RESUMED_ON] = movedOn;
      values[at + RESUMED_TOTAL] = total;
    }
    if (this.isAveraged() && this.revives(movedOn)) {
      // This may be the first batch of a slow cycle, so the stop is averaged in. It is kept apart from later pauses.
      values[at + PAUSE] = 0;
      values[at + PAUSE + 1] = pause;
      values[at + RATE] = NaN;
      this.startAnew(before, values[at + TOTAL]);
      return false;
    }
    this.note(PAUSE, pause);
    const isOnTrial = Number.isNaN(values[at + RATE]) && values[at + START_TICK] < values[at + RESUMED_ON];
    if (isOnTrial && values[at + RESUMED_ON] < movedOn && worked > Math.max(LONGEST_BATCH, values[at + SETTLED_AT])) {
      // It has gone on for too long to be one batch, so the stop is over and forgotten.
      values[at + PAUSE + 1] = 0;
      this.startStretch(values[at + RESUMED_ON], values[at + RESUMED_TOTAL]);
    }
    return false;
  }

  private rateSince(tick: number, total: number, movedOn: number, reached: number): number {
    const ticks = movedOn - tick + this.counter.interval - 1;
    return ticks > 0 ? Math.max(0, reached - total) / ticks : 0;
  }

  private lastMove(tick: number, total: number): number {
    const { values, at } = this;
    if (total === values[at + TOTAL]) return values[at + MOVED_ON];
    // An edit can change a total without a move.
    const known = this.counter.lastMove?.() ?? tick;
    return known > values[at + MOVED_ON] && known > tick - SAMPLE_TICKS ? known : tick;
  }

  private hasStopped(tick: number, movedOn: number): boolean {
    const { values, at } = this;
    const pause = Math.max(this.longest(PAUSE), SAMPLE_TICKS, movedOn - values[at + MOVED_ON]);
    return tick - movedOn > PATIENCE * pause + this.counter.interval;
  }

  /** For a counter that does not know its present tick: between the last two looks, or since it began. */
  private latestRate(tick: number, total: number): number {
    const { values, at } = this;
    if (!Number.isNaN(values[at + GAIN])) return values[at + GAIN] / SAMPLE_TICKS;
    return (total - values[at + START_TOTAL]) / Math.max(1, tick - values[at + START_TICK]);
  }

  /** Tells a flow that is even, or changes one way, from one that goes up and down. */
  private watchTurns(tick: number, total: number, movedOn: number): void {
    const { values, at } = this;
    const gain = total - values[at + TOTAL];
    const change = gain - values[at + GAIN];
    const error = ROUNDING * total;
    const now = SAMPLE_TICKS * (this.counter.present?.() ?? NaN);
    const before = values[at + PRESENT];
    const direction = Math.abs(change) > error ? Math.sign(change) : 0;
    const hasReversed = direction * values[at + DIRECTION] < 0;
    const turnedUnseen = gain > Math.max(before, now) + error || gain < Math.min(before, now) - error;

    // The wait for the first move is no phase.
    if (this.isAveraged() && values[at + TOTAL] === values[at + START_TOTAL]) values[at + TURNED_ON] = tick;
    // The first look may come early, and takes in the filling of buffers.
    if (!Number.isNaN(change) && (hasReversed || turnedUnseen)) {
      if (direction > 0) this.turn(tick, tick - SAMPLE_TICKS, values[at + TOTAL]);
      else this.turn(tick, gain === 0 ? movedOn : tick, total);
    }
    if (direction !== 0) values[at + DIRECTION] = direction;
    if (tick - values[at + START_TICK] >= SAMPLE_TICKS || !Number.isNaN(change)) values[at + GAIN] = gain;
    values[at + PRESENT] = now;
  }

  /** From the first turn to the third is one cycle, which gives the first mean. */
  private turn(tick: number, pointTick: number, pointTotal: number): void {
    const { values, at } = this;
    const phase = tick - values[at + TURNED_ON];
    const hasFlowed = values[at + GAIN] > 0;
    const isChange =
      this.counter.slowestCraft === 0 ? phase > LONGEST_PHASE_WITHOUT_CRAFTS : hasFlowed && phase > LONGEST_CYCLE;
    if (values[at + TURNS] === 0 || isChange) {
      values[at + TURNS] = 0;
      values.fill(0, at + PAUSE, at + PEAKS);
      this.startStretch(pointTick, pointTotal);
    } else if (hasFlowed) this.note(PHASE, phase);
    values[at + TURNED_ON] = tick;
    values[at + SPELL_TURNS]++;
    if (this.isAveraged() || ++values[at + TURNS] < TURNS_IN_A_CYCLE) return;
    const ticks = Math.max(SAMPLE_TICKS, pointTick - values[at + START_TICK]);
    values[at + RATE] = Math.max(0, pointTotal - values[at + START_TOTAL]) / ticks;
    this.startStretch(pointTick, pointTotal);
  }

  /** Keeps the peak of each spell, and starts afresh when the total strays from where its mean would have it. */
  private follow(tick: number, total: number, hasMoved: boolean): void {
    const { values, at } = this;
    const rate = values[at + RATE] || 0;
    const movedOn = values[at + MOVED_ON];
    const peaks = values[at + PEAKS];
    if (peaks >= 2 && hasMoved) {
      const last = at + PEAKS + 2 * peaks - 1;
      const swing = Math.abs(total - values[last + 1] - rate * (movedOn - values[last]));
      const isSettled = movedOn - values[at + START_TICK] >= values[at + SETTLED_AT];
      if (isSettled && swing > 2 * values[at + SWING + 1] + rate * SAMPLE_TICKS) this.startAnew(movedOn, total);
      else this.note(SWING, swing);
    }
    if (hasMoved) {
      const isFirst = Number.isNaN(values[at + SPELL_START]);
      const ahead = total - values[at + PEAK_TOTAL] - rate * (movedOn - values[at + PEAK_TICK]);
      if (isFirst) values[at + SPELL_START] = movedOn;
      if (isFirst || ahead >= -ROUNDING * total) {
        values[at + PEAK_TICK] = movedOn;
        values[at + PEAK_TOTAL] = total;
      }
    }
    const age = values[at + SPELL_START] - values[at + START_TICK];
    const isLongEnough = tick - values[at + SPELL_START] >= Math.max(SPELL_SHARE * age, this.longest(PAUSE) / 2);
    if (isLongEnough && (this.counter.shape === 'batches' || values[at + SPELL_TURNS] >= 2)) this.closeSpell();
  }

  private closeSpell(): void {
    const { values, at } = this;
    const [start, tick] = [values[at + START_TICK], values[at + PEAK_TICK]];
    addPeak(values, at + PEAKS, tick, values[at + PEAK_TOTAL], start + (tick - start) / 3);
    values[at + SPELL_TURNS] = 0;
    values[at + SPELL_START] = NaN;
    if (values[at + PEAKS] >= 2) values[at + RATE] = Math.max(0, slopeOfPeaks(values, at + PEAKS));
    // A swing counts as usual only once its spell is over, or a slow drift would excuse itself.
    values[at + SWING + 1] = this.longest(SWING);
    if (++values[at + SPELLS] % SPELLS_REMEMBERED !== 0) return;
    for (let cell = at + PAUSE; cell < at + PEAKS; cell += 2) {
      values[cell + 1] = values[cell];
      values[cell] = 0;
    }
  }

  /** If the change was only part of a longer cycle it will come again, so the next stretch is given longer to settle. */
  private startAnew(tick: number, total: number): void {
    const { values, at } = this;
    const age = tick - values[at + START_TICK];
    const wasChange = values[at + SETTLED_AT] === 0 || age > LONGEST_CYCLE;
    values[at + SETTLED_AT] = wasChange ? this.usualSettling() : Math.max(values[at + SETTLED_AT], 2 * age);
    this.startStretch(tick, total);
  }

  private startStretch(tick: number, total: number): void {
    const { values, at } = this;
    values[at + START_TICK] = tick;
    values[at + START_TOTAL] = total;
    values[at + SPELL_START] = NaN;
    values[at + SPELLS] = 0;
    values[at + SPELL_TURNS] = 0;
    values[at + PEAKS] = 0;
    values.fill(0, at + SWING, at + PEAKS);
  }

  private usualSettling(): number {
    return Math.max(10 * SAMPLE_TICKS, 4 * this.counter.slowestCraft);
  }

  private note(cell: number, value: number): void {
    if (value > this.values[this.at + cell]) this.values[this.at + cell] = value;
  }

  private longest(cell: number): number {
    return Math.max(this.values[this.at + cell], this.values[this.at + cell + 1]);
  }
}
