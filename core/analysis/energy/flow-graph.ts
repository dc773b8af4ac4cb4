/** Amounts between places, with parallel ones summed. */
export class FlowGraph<Place> {
  private readonly out = new Map<Place, Map<Place, number>>();

  /** Leaves out what is not positive, and what goes from a place to itself. */
  add(from: Place, to: Place, amount: number): void {
    if (amount <= 0 || from === to) return;
    const targets = this.out.get(from) ?? new Map<Place, number>();
    this.out.set(from, targets.set(to, (targets.get(to) ?? 0) + amount));
  }

  get flows(): { from: Place; to: Place; amount: number }[] {
    return [...this.out].flatMap(([from, targets]) => [...targets].map(([to, amount]) => ({ from, to, amount })));
  }

  /** Takes away what only goes round, which leaves every place's balance as it was. Returns how much that was. */
  cancelLoops(): number {
    let circled = 0;
    for (let loop = this.findLoop(); loop; loop = this.findLoop()) {
      const steps = loop.map((from, index, all) => ({
        targets: this.out.get(from),
        to: all[(index + 1) % all.length],
      }));
      const least = Math.min(...steps.map(({ targets, to }) => targets?.get(to) ?? 0));
      for (const { targets, to } of steps) {
        const left = (targets?.get(to) ?? 0) - least;
        if (left > 0) targets?.set(to, left);
        else targets?.delete(to);
      }
      circled += least;
    }
    return circled;
  }

  private findLoop(): Place[] | undefined {
    const cleared = new Set<Place>();
    const search = (places: Iterable<Place>, path: Place[]): Place[] | undefined => {
      for (const place of places) {
        if (cleared.has(place)) continue;
        if (path.includes(place)) return path.slice(path.indexOf(place));
        const loop = search(this.out.get(place)?.keys() ?? [], [...path, place]);
        if (loop) return loop;
        cleared.add(place);
      }
      return undefined;
    };
    return search(this.out.keys(), []);
  }
}
