import FlatQueue from 'flatqueue';
import { MISSING_WEIGHT, RAW_WEIGHT } from './costs.ts';
import type { Good } from './good.ts';
import type { Survey, Way } from './survey.ts';

/** A step, or a good that is brought in. */
type Part = Way | Good;

/** How little has to be built for each good, whatever its rate. A step that several branches need counts once. */
export class ShortWays {
  private readonly parts: Part[] = [];
  private readonly weights: number[] = [];
  /** For each good and tag, all that its shortest way is built from, as places in `parts`. Its own part is last. */
  private readonly built = new Map<string, readonly number[]>();
  private readonly stamps: number[] = [];
  private stamp = 0;

  /** A good is settled before anything that is made from it, so a loop is never its own source. */
  constructor(survey: Survey) {
    const queue = new FlatQueue<readonly [Good, Part, number]>();
    const offer = (way: Way): void => {
      const weight = this.weightOf(way);
      for (const good of survey.productsOf(way)) {
        // Among ways of one length, the cheapest comes first.
        const rank = weight + Math.log1p(survey.unitCost(way, good)) / 4 + (survey.isReal(good) ? 0 : MISSING_WEIGHT);
        if (!this.built.has(good) && (!survey.isReal(good) || survey.hasRealInputs(way)))
          queue.push([good, way, way.weight], rank);
      }
    };
    for (const [good, { cost }] of survey.sources) {
      const price = cost ?? survey.lastResorts.get(good);
      const weight = cost === undefined ? MISSING_WEIGHT : RAW_WEIGHT;
      if (price !== undefined)
        queue.push([good, good, weight], cost === undefined ? price : weight + Math.log1p(price) / 4);
    }
    const waiting = new Map<Way, number>();
    for (const way of survey.allWays()) {
      const needs = needsOf(way).length;
      if (needs === 0) offer(way);
      else waiting.set(way, needs);
    }
    for (let next = queue.pop(); next; next = queue.pop()) {
      const [good, part, weight] = next;
      if (this.built.has(good)) continue;
      const built = [...(typeof part === 'string' ? [] : this.upstreamOf(part)), this.parts.push(part) - 1];
      this.weights.push(weight);
      this.stamps.push(0);
      for (const key of [good, ...survey.groupsOf(good)].filter((each) => !this.built.has(each))) {
        this.built.set(key, built);
        for (const way of survey.usersOf(key)) {
          const left = (waiting.get(way) ?? 0) - 1;
          waiting.set(way, left);
          if (left === 0) offer(way);
        }
      }
    }
  }

  /** Undefined for a good that is best brought in. */
  wayTo(good: Good): Way | undefined {
    const part = this.parts[this.built.get(good)?.at(-1) ?? -1];
    return typeof part === 'string' ? undefined : part;
  }

  /** Of a way and all that it needs, less the parts that are there already. */
  weightOf(way: Way, has?: (part: Part) => boolean): number {
    const places = this.upstreamOf(way);
    return places.reduce((sum, place) => sum + (has?.(this.parts[place]) ? 0 : this.weights[place]), way.weight);
  }

  private upstreamOf(way: Way): number[] {
    const places: number[] = [];
    this.stamp++;
    for (const key of needsOf(way)) {
      for (const place of this.built.get(key) ?? []) {
        if (this.stamps[place] !== this.stamp) places.push(place);
        this.stamps[place] = this.stamp;
      }
    }
    return places;
  }
}

function needsOf({ net }: Way): string[] {
  const needs: string[] = [];
  for (const [key, amount] of net) if (amount < 0) needs.push(key);
  return needs;
}
