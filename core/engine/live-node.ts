import type { Behaviour } from '../kinds/api/behaviour.ts';
import type { Kind } from '../kinds/api/kind.ts';
import type { Subject } from '../kinds/api/lookup.ts';
import type { CellOptions, NodeBuilder, Peer, Surroundings } from '../kinds/api/node-builder.ts';
import type { Port } from '../kinds/api/port.ts';
import type { Program } from '../kinds/api/program.ts';
import type { Registry } from '../kinds/api/registry.ts';
import type { Catalog } from '../model/catalog/catalog.ts';
import type { Position, ScenarioNode, Settings } from '../model/scenario.ts';
import type { Address, Cells } from '../storage/cells.ts';
import { createMeter } from '../storage/meter.ts';
import { HEAT, type ResourceName, type Resources } from '../storage/resources.ts';
import { CHANGE_STAMP, LEAST, MOST, RESOURCE, type Slot } from '../storage/slot.ts';
import type { Slots } from '../storage/slots.ts';
import type { SlotRule, Store, StoreRule } from '../storage/store.ts';
import type { PowerPhase } from './power-phase.ts';

interface ResourceTable {
  readonly entries: unknown[];
  readonly entry: (resource: ResourceName) => unknown;
}

/** What the nodes of one compilation share. */
export interface CompileContext {
  readonly registry: Registry;
  readonly cells: Cells;
  readonly slots: Slots;
  readonly resources: Resources;
  readonly seed: number | undefined;
  /** A cell that is always 1. */
  readonly alwaysPowered: Address;
  readonly tables: Map<string, ResourceTable>;
  readonly waiting: [LiveNode, (surroundings: Surroundings) => void][];
}

export interface NamedCell {
  readonly name: string;
  readonly address: Address;
  readonly size: number;
  readonly resetBy?: readonly string[];
}

/** A node of a compiled scenario: what its kind claimed while building it, and the behaviour that came of it. */
export class LiveNode implements NodeBuilder, Peer {
  readonly id: string;
  readonly position: Position | undefined;
  readonly kind: Kind;
  /** With defaults and this run's overrides filled in. */
  readonly settings: Settings;
  readonly catalog: Catalog;
  readonly cells: Cells;
  readonly slots: Slots;
  readonly resources: Resources;
  readonly ports: readonly Port[];
  readonly isModule: boolean;
  readonly power: Address;
  /** The cell for the last tick on which its items changed. */
  readonly changeStamp: Address;
  readonly namedCells: NamedCell[] = [];
  readonly stores = new Map<string, Store>();
  readonly behaviour: Behaviour;
  /** The power phase of its block, once there is one. */
  powerPhase: PowerPhase | undefined;

  constructor(
    private readonly context: CompileContext,
    readonly index: number,
    node: ScenarioNode,
    subject: Subject,
  ) {
    this.id = node.id;
    this.position = node.position;
    this.kind = subject.kind;
    this.settings = subject.settings;
    this.catalog = subject.catalog;
    this.cells = context.cells;
    this.slots = context.slots;
    this.resources = context.resources;
    this.ports = context.registry.ports.find(subject) ?? [];
    this.isModule = this.ports.some((port) => port.medium === 'power' && port.role !== 'source');
    this.power = this.isModule ? this.cell('#power') : context.alwaysPowered;
    this.changeStamp = this.cells.allocate(1);
    this.behaviour = this.kind.build(this, this.settings);
  }

  get seed(): number | undefined {
    return this.context.seed;
  }

  program(id: string): Program | undefined {
    return this.context.registry.program(id);
  }

  cell(name: string, { initial, resetBy, at, size = 1 }: CellOptions = {}): Address {
    const address = at ?? this.cells.allocate(size);
    if (initial !== undefined) this.cells.set(address, initial);
    this.namedCells.push({ name, address, size, resetBy });
    return address;
  }

  store(name: string, rule: StoreRule): Store {
    const intake = createMeter(this.cells, rule.maxInsert ?? Infinity);
    const outflow = createMeter(this.cells, rule.maxExtract ?? Infinity);
    const store = { rule, intake, outflow, slots: rule.slots.map((slot) => this.createSlot(rule, slot)) };
    this.stores.set(name, store);
    return store;
  }

  sample(medium: 'item' | 'fluid', id: string): Slot {
    return this.resources.samples[this.resources.intern(medium, id)];
  }

  table<Entry>(key: string, entry: (resource: ResourceName) => Entry): readonly Entry[] {
    const table = this.context.tables.get(key) ?? { entries: [], entry };
    this.context.tables.set(key, table);
    return table.entries as Entry[];
  }

  whenBuilt(callback: (surroundings: Surroundings) => void): void {
    this.context.waiting.push([this, callback]);
  }

  fullness(steps: number): number | undefined {
    const { gauge } = this.behaviour;
    if (!gauge) return undefined;
    let sum = 0;
    let count = 0;
    for (const store of gauge) {
      for (const slot of store.slots) {
        const amount = this.slots.amount(slot);
        if (amount > 0) sum += Math.min(steps, (steps * amount) / this.slots.capacity(slot));
        count++;
      }
    }
    return count > 0 ? sum / count : 0;
  }

  turn(on: boolean): void {
    const { toggle } = this.behaviour;
    if (!toggle || toggle.isOn() === on) return;
    toggle.turn(on);
    if (this.isModule) this.powerPhase?.invalidate();
  }

  private createSlot({ medium, stretches }: StoreRule, { capacity = Infinity, atLeast = 0, start }: SlotRule): Slot {
    const { cells, slots } = this;
    const slot = cells.allocate(this.resources.slotSize);
    cells.set(slot + MOST, capacity);
    cells.set(slot + LEAST, medium === 'item' || stretches ? Math.min(atLeast, capacity) : capacity);
    if (medium === 'item') cells.set(slot + CHANGE_STAMP, this.changeStamp);
    if (medium === 'heat') cells.set(slot + RESOURCE, HEAT);
    // An event may have lowered the capacity under the starting amount.
    if (start) slots.put(slot, start.sample, Math.min(start.amount, slots.capacity(slot, start.sample)));
    return slot;
  }
}

/** Fills every table for every resource, including those that filling one brings in. */
export function fillTables({ tables, resources }: CompileContext): void {
  for (let grew = true; grew; ) {
    grew = false;
    for (const { entries, entry } of tables.values()) {
      for (; entries.length < resources.all.length; grew = true) entries.push(entry(resources.all[entries.length]));
    }
  }
}
