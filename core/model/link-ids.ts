type Ends = { readonly from: string; readonly to: string };

/** Hands out the ids of unnamed links, in the order of the file: `a->b`, `a->b#2`. */
export class LinkNamer {
  private readonly counts = new Map<string, number>();

  /** The next id for the pair that is not taken. */
  name(link: Ends, isTaken: (id: string) => boolean): string {
    for (;;) {
      const id = this.peek(link);
      this.advance(link);
      if (!isTaken(id)) return id;
    }
  }

  /** Whether `name` would give this link its id, in which case it counts as named. */
  claims(link: Ends & { readonly id: string }): boolean {
    if (this.peek(link) !== link.id) return false;
    this.advance(link);
    return true;
  }

  private peek({ from, to }: Ends): string {
    const pair = `${from}->${to}`;
    const count = this.counts.get(pair);
    return count ? `${pair}#${count + 1}` : pair;
  }

  private advance({ from, to }: Ends): void {
    const pair = `${from}->${to}`;
    this.counts.set(pair, (this.counts.get(pair) ?? 0) + 1);
  }
}
