/**
 * Deals lots of items or fluid out to the entries that they fit, so that as much as possible finds a place.
 * A lot that is added later may move an earlier one to another entry, but never pushes any of it out.
 */
export class Assignment {
  /** By entry: how much more it takes. Set it before adding lots. */
  readonly room: Float64Array;
  /** By lot, then entry. */
  private readonly dealt: Float64Array;
  private readonly fits: (readonly number[])[] = [];
  private lots = 0;
  private readonly visitedIn: Float64Array;
  private visit = 0;

  constructor(
    mostLots: number,
    private readonly entries: number,
  ) {
    this.room = new Float64Array(entries);
    this.visitedIn = new Float64Array(entries);
    this.dealt = new Float64Array(mostLots * entries);
  }

  clear(): void {
    this.dealt.fill(0, 0, this.lots * this.entries);
    this.lots = 0;
  }

  /** Adds a lot that fits those entries, and returns how much of it found a place. Lots are numbered from 0. */
  add(fits: readonly number[], amount: number): number {
    const lot = this.lots++;
    this.fits[lot] = fits;
    let placed = 0;
    for (let more = 1; more > 0 && placed < amount; placed += more) {
      this.visit++;
      more = this.place(lot, amount - placed);
    }
    return placed;
  }

  amountOf(lot: number, entry: number): number {
    return this.dealt[lot * this.entries + entry];
  }

  private place(lot: number, amount: number): number {
    const { room, dealt, entries, visitedIn } = this;
    const fits = this.fits[lot];
    let left = amount;
    for (let at = 0; at < fits.length; at++) {
      const placed = Math.min(left, room[fits[at]]);
      room[fits[at]] -= placed;
      dealt[lot * entries + fits[at]] += placed;
      left -= placed;
    }
    for (let at = 0; at < fits.length && left > 0; at++) {
      const entry = fits[at];
      if (visitedIn[entry] === this.visit) continue;
      visitedIn[entry] = this.visit;
      for (let other = 0; other < this.lots && left > 0; other++) {
        if (other === lot || this.amountOf(other, entry) === 0) continue;
        const moved = this.place(other, Math.min(left, this.amountOf(other, entry)));
        dealt[other * entries + entry] -= moved;
        dealt[lot * entries + entry] += moved;
        left -= moved;
      }
    }
    return amount - left;
  }
}
