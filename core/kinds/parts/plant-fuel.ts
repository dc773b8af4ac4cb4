import type { Catalog } from '../../model/catalog/catalog.ts';
import type { GeneratorFuel, GeneratorType } from '../../model/catalog/machine-type.ts';
import type { NodeReading } from '../../model/reading.ts';
import type { Address } from '../../storage/cells.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import type { Rate } from '../api/rates.ts';
import type { Stack } from './common-fields.ts';
import { FluidFuel } from './fluid-generation.ts';
import { FuelFeed } from './fuel-feed.ts';
import { firstResource, fractionOf } from './stock.ts';

type FuelMedium = 'item' | 'fluid';

export function fuelsTaken({ fuels = [], energyPerBurnTick }: GeneratorType): { items: boolean; fluids: boolean } {
  return {
    items: Boolean(energyPerBurnTick) || fuels.some(({ item }) => item),
    fluids: fuels.some(({ fluid }) => fluid),
  };
}

function ownFuel(
  { fuels = [] }: GeneratorType,
  medium: FuelMedium,
  id: string,
  catalog: Catalog,
): GeneratorFuel | undefined {
  return fuels.findLast((fuel) => fuel[medium] !== undefined && catalog.matches(fuel[medium], id, medium));
}

/** The E that a generator gets from one item or one bucket; 0 for what it does not burn. */
export function energyIn(type: GeneratorType, medium: FuelMedium, id: string, catalog: Catalog): number {
  const asInFurnace = medium === 'item' ? Math.floor(catalog.burnTime(id) * (type.energyPerBurnTick ?? 0)) : 0;
  return ownFuel(type, medium, id, catalog)?.energy ?? asInFurnace;
}

/** The fuel slot and the tank of `count` generators of one type, and the energy left in what they have lit. */
export class PlantFuel {
  private readonly feed: FuelFeed;
  private readonly tank: FluidFuel;
  private readonly takes: ReturnType<typeof fuelsTaken>;
  private readonly reserve: { left: Address; whole: Address };
  /** A cell for one generator's E a tick on the last fuel, or 0 for its usual output; and that figure by resource. */
  private readonly ownOutput: Address;
  private readonly outputs: readonly number[];

  /** `leastTank` is in buckets. */
  constructor(
    private readonly node: NodeBuilder,
    private readonly type: GeneratorType,
    stack: Stack | undefined,
    private readonly count: number,
    leastTank: number,
  ) {
    const { catalog } = node;
    const { fuels = [], output } = type;
    const key = `fuel of ${JSON.stringify([fuels, type.energyPerBurnTick])}`;
    const worth = (medium: FuelMedium) => (id: string) => energyIn(type, medium, id, catalog);
    const named = (medium: FuelMedium): string =>
      fuels
        .flatMap((fuel) => (fuel[medium] ? catalog.nameOf(fuel[medium]) : []))
        .slice(0, 2)
        .join(' or ');
    this.takes = fuelsTaken(type);
    this.feed = new FuelFeed(node, stack, count, {
      key,
      worth: worth('item'),
      usual: worth('item')('minecraft:coal') || (fuels.find(({ item }) => item)?.energy ?? 1),
      name: type.energyPerBurnTick ? 'fuel' : named('item'),
    });
    const bucketsATick = fuels.map((fuel) => (fuel.fluid ? (fuel.output ?? output) / fuel.energy : 0));
    this.tank = new FluidFuel(node, {
      key,
      count,
      tank: Math.max(leastTank, ...bucketsATick.map((buckets) => Math.ceil(2 * buckets))),
      fuel: { key: `fluid ${key}`, accepts: (id) => worth('fluid')(id) > 0 },
      fuelName: named('fluid'),
      energyPerBucket: worth('fluid'),
    });
    this.reserve = { left: node.cell('reserve', { resetBy: ['generatorType'] }), whole: node.cell('wholeReserve') };
    this.ownOutput = node.cell('output', { resetBy: ['generatorType'] });
    this.outputs = node.table(`outputs on ${key}`, ({ medium, id }) =>
      medium === 'item' || medium === 'fluid' ? (ownFuel(type, medium, id, catalog)?.output ?? 0) : 0,
    );
  }

  /** One generator's E a tick. */
  get output(): number {
    return this.node.cells.get(this.ownOutput) || this.type.output;
  }

  /** Lights what it takes to have `wanted` E in hand, fluid first, and returns how much it has. */
  ready(wanted: number): number {
    const {
      node: { cells, slots },
      reserve,
      takes,
      tank,
      feed,
    } = this;
    if (!takes.items && !takes.fluids) return wanted;
    if (takes.fluids && cells.get(reserve.left) < wanted) {
      const output = this.outputs[slots.resource(tank.next())];
      const most = output > 0 ? Math.min(wanted, output * this.count) : wanted;
      this.add(most > cells.get(reserve.left) ? tank.burn(most - cells.get(reserve.left)) : 0, output);
    }
    while (cells.get(reserve.left) < wanted && feed.count > 0) {
      const output = this.outputs[slots.resource(feed.slot)];
      if (!this.add(feed.light(), output)) break;
    }
    return cells.get(reserve.left);
  }

  spend(energy: number): void {
    if (this.takes.items || this.takes.fluids) this.node.cells.add(this.reserve.left, -energy);
  }

  /** At full output. Any one will do. */
  needs(): Rate[] {
    const energy = this.output * this.count;
    return [
      ...(this.takes.items ? [this.feed.rate(energy)] : []),
      ...(this.takes.fluids ? [this.tank.need(energy)] : []),
    ];
  }

  reading(): Pick<NodeReading, 'flame' | 'resource'> {
    const { node, reserve, feed, tank } = this;
    return {
      flame: fractionOf(node.cells.get(reserve.left), node.cells.get(reserve.whole)),
      resource: firstResource(node, [feed.slot, ...tank.store.slots]),
    };
  }

  private add(energy: number, output: number): boolean {
    const { cells } = this.node;
    if (energy === 0) return false;
    cells.add(this.reserve.left, energy);
    cells.set(this.reserve.whole, cells.get(this.reserve.left));
    cells.set(this.ownOutput, output);
    return true;
  }
}
