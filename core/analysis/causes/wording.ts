import { type DisplayUnits, displayUnit, formatNumber } from '../../base/format.ts';
import type { FlowMedium, Medium } from '../../base/medium.ts';
import { PERIODS } from '../../base/period.ts';
import type { LiveLink } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import type { World } from '../../engine/world.ts';
import { namedMachine, nameOfType } from '../../model/catalog/machines.ts';
import type { Scenario } from '../../model/scenario.ts';

const LINK_WORDS: Record<Medium, string> = {
  power: 'wire',
  rotation: 'shaft',
  energy: 'cable',
  fluid: 'pipe',
  heat: 'heat link',
  item: 'item link',
};
const MEDIUM_WORDS: Record<FlowMedium, string> = { energy: 'energy', fluid: 'fluid', heat: 'heat', item: 'items' };

/** Names and figures for sentences, as the user sees them on the canvas. Amounts come in the run's units. */
export class Wording {
  private readonly labels: ReadonlyMap<string, string | undefined>;
  private readonly namesakes = new Map<string, number>();

  constructor(
    private readonly world: World,
    scenario: Scenario,
    private readonly display: DisplayUnits = {},
  ) {
    this.labels = new Map(scenario.nodes.map(({ id, label }) => [id, label]));
    for (const node of world.nodes)
      this.namesakes.set(this.title(node), (this.namesakes.get(this.title(node)) ?? 0) + 1);
  }

  /** With the id too, where two nodes look alike. */
  node(node: LiveNode): string {
    const title = this.title(node);
    return (this.namesakes.get(title) ?? 0) > 1 ? `${title} (${node.id})` : title;
  }

  /** Begins a sentence. */
  link({ carries, from, to, isTwoWay }: LiveLink): string {
    if (isTwoWay) return `The ${LINK_WORDS[carries]} between ${this.node(from)} and ${this.node(to)}`;
    return `The ${LINK_WORDS[carries]} from ${this.node(from)} to ${this.node(to)}`;
  }

  goods(medium: FlowMedium, id?: string): string {
    return id === undefined || id === medium ? MEDIUM_WORDS[medium] : this.world.resources.catalog.nameOf(id);
  }

  amount(medium: FlowMedium, units: number): string {
    const { scale, symbol } = displayUnit(medium, this.display);
    const figure = formatNumber(this.world.resources.shown(medium, units) * scale);
    return medium === 'item' ? figure : `${figure} ${symbol}`;
  }

  /** "64 Coal", "2 B of Water", "500 E". */
  some(medium: FlowMedium, units: number, what: string): string {
    const amount = this.amount(medium, units);
    return { item: `${amount} ${what}`, fluid: `${amount} of ${what}`, energy: amount, heat: amount }[medium];
  }

  rate(medium: FlowMedium, units: number): string {
    return `${this.perPeriod(medium, units)} ${this.rateUnit(medium).symbol}`;
  }

  /** "120 crafts a minute, up from 80", given crafts per tick. */
  moreCrafts(now: number, before: number): string {
    const { ticks, words } = PERIODS[this.display.per ?? 'minute'];
    return `${formatNumber(now * ticks)} crafts ${words}, up from ${formatNumber(before * ticks)}`;
  }

  /** "32 of the 48 E/t needed". */
  shortOf(medium: FlowMedium, got: number, needed: number): string {
    return `${got > 0 ? this.perPeriod(medium, got) : 'none'} of the ${this.rate(medium, needed)} needed`;
  }

  private title({ id, kind, settings, catalog }: LiveNode): string {
    const type = namedMachine(settings, catalog) ?? catalog.generatorType(String(settings.generatorType));
    return this.labels.get(id) || (type ? nameOfType(type) : kind.name);
  }

  private perPeriod(medium: FlowMedium, units: number): string {
    return formatNumber(this.world.resources.shown(medium, units) * this.rateUnit(medium).scale);
  }

  /** Buckets per tick are too small to read. */
  private rateUnit(medium: FlowMedium): { scale: number; symbol: string } {
    const { per, fluid = (per ?? 'tick') === 'tick' ? 'mB' : 'B' } = this.display;
    return displayUnit(`${medium}/t`, { ...this.display, fluid, per });
  }
}
