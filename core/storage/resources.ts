import type { FluidAmount } from '../base/fluid-amount.ts';
import { formatFraction, parseFluidAmount } from '../base/fluid-amount.ts';
import type { FlowMedium } from '../base/medium.ts';
import { tooLarge } from '../base/simulation-error.ts';
import type { Catalog } from '../model/catalog/catalog.ts';
import type { Address, Cells } from './cells.ts';
import { PROPERTIES, RESOURCE, SIZE, type Slot } from './slot.ts';

/** An index into `Resources.all`. */
export type Resource = number;

export const ENERGY: Resource = 0;
export const HEAT: Resource = 1;

export interface ResourceName {
  readonly medium: FlowMedium;
  readonly id: string;
}

/** Offsets in a resource's ledger row. What is stored is counted in the slots. */
export const INITIAL = 0;
export const MADE = 1;
export const USED = 2;
export const LOST = 3;
/** For an item or a fluid, this far past each of those three totals is the last tick on which it grew. */
export const GREW_ON = 3;
const ROW_SIZE = 7;

/** Numbers the resources that can occur in one scenario, and gives each a sample slot and a ledger row. */
export class Resources {
  /** @internal */
  readonly all: ResourceName[] = [];
  /** @internal */
  readonly samples: Slot[] = [];
  /** @internal */
  readonly ledgerRows: Address[] = [];
  /** Cells in one slot. @internal */
  readonly slotSize: number;
  /** A slot in which anyone may compose a sample for immediate use. @internal */
  readonly spareSample: Slot;
  private readonly byKey = new Map<string, Resource>();
  private readonly converted = new Map<FluidAmount, number>();

  /** Resources in `known` keep their numbers, so that state can be carried over from an earlier compilation. */
  constructor(
    private readonly cells: Cells,
    readonly catalog: Catalog,
    readonly unitsPerBucket: number,
    known: readonly ResourceName[] = [],
  ) {
    this.slotSize = PROPERTIES + catalog.fluidProperties.length;
    this.spareSample = cells.allocate(this.slotSize);
    this.intern('energy', 'energy');
    this.intern('heat', 'heat');
    for (const { medium, id } of known) this.intern(medium, id);
  }

  /** @internal */
  find(medium: FlowMedium, id: string): Resource | undefined {
    return this.byKey.get(`${medium} ${id}`);
  }

  /** @internal */
  intern(medium: FlowMedium, id: string): Resource {
    const found = this.find(medium, id);
    if (found !== undefined) return found;
    const resource = this.all.push({ medium, id }) - 1;
    this.byKey.set(`${medium} ${id}`, resource);
    this.samples.push(this.createSample(resource));
    this.ledgerRows.push(this.cells.allocate(ROW_SIZE));
    return resource;
  }

  /** A new empty slot that names `resource`; a fluid's has `properties`, or else those of the fresh fluid. @internal */
  createSample(resource: Resource, properties: Readonly<Record<string, number | boolean>> = {}): Slot {
    const { cells, catalog } = this;
    const { medium, id } = this.all[resource];
    const sample = cells.allocate(this.slotSize);
    cells.set(sample + RESOURCE, resource);
    if (medium === 'item') cells.set(sample + SIZE, catalog.stackSize(id));
    if (medium !== 'fluid') return sample;
    catalog.fluidProperties.forEach((property, index) => {
      const given = Object.hasOwn(properties, property.id) ? properties[property.id] : undefined;
      const fresh = property.id === 'temperature' ? catalog.fluid(id)?.temperature : undefined;
      cells.set(sample + PROPERTIES + index, Number(given ?? fresh ?? property.default));
    });
    return sample;
  }

  /** An amount from the scenario in this run's units: fluid is converted, and no amount means no limit. */
  units(medium: FlowMedium, amount: FluidAmount | undefined): number {
    if (amount === undefined) return Infinity;
    if (medium !== 'fluid') return Number(amount);
    let units = this.converted.get(amount);
    if (units === undefined) {
      const { n, d } = parseFluidAmount(amount);
      units = Number((n * BigInt(this.unitsPerBucket)) / d);
      if (units > Number.MAX_SAFE_INTEGER) throw tooLarge(`the fluid amount ${amount}`, 0);
      this.converted.set(amount, units);
    }
    return units;
  }

  /** For display: fluid in buckets, which may round. */
  shown(medium: FlowMedium, units: number): number {
    return medium === 'fluid' ? units / this.unitsPerBucket : units;
  }

  /** For reports: fluid as a reduced fraction of buckets. */
  exact(medium: FlowMedium, units: number): number | string {
    return medium === 'fluid' ? formatFraction(parseFluidAmount(units).div(this.unitsPerBucket)) : units;
  }
}
