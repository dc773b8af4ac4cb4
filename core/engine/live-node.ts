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
import type { LotRule } from '../storage/lots.ts';
import { Lots } from '../storage/lots.ts';
import { createMeter } from '../storage/meter.ts';
import { HEAT, type ResourceName, type Resources } from '../storage/resources.ts';
import { CHANGE_STAMP, LEAST, MOST, RESOURCE, type Slot, STACKS } from '../storage/slot.ts';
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
  readonly isPlain: boolean;
  /** What can be laid out only when all resources are known. */
  readonly deferred: (() => void)[];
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

  get isPlain(): boolean {
    return this.context.isPlain;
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
    const store = {
      rule,
      intake,
      outflow,
      slots: [] as Slot[],
      lots: undefined,
    };
    for (const slot of rule.slots) {
      const create = (): unknown => store.slots.push(this.createSlot(rule, slot));
      // Spare slots come last. They are seldom touched, so they lie apart from the cells that are.
      if (slot.isSpare) this.context.deferred.push(create);
      else create();
    }
    if (rule.lots) this.layOutLots(store, rule.lots);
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
    for (const { slots, rule } of gauge) {
      const places = rule.lots ? (rule.lots.places ?? 1) : slots.length;
      const most = sum + steps * places;
      for (const slot of slots) {
        const amount = this.slots.amount(slot);
        if (amount === 0) continue;
        sum += Math.min(
          rule.lots ? Infinity : steps,
          (steps * amount) / (rule.lots?.placeSize?.(slot) ?? this.slots.capacity(slot)),
        );
      }
      if (rule.lots) sum = Math.min(sum, most);
      count += places;
    }
    return count > 0 ? sum / count : 0;
  }

  turn(on: boolean): void {
    const { toggle } = this.behaviour;
    if (!toggle || toggle.isOn() === on) return;
    toggle.turn(on);
    if (this.isModule) this.powerPhase?.invalidate();
  }

  /** Adds the other slots, and the starting contents, once it is known what can come. */
  private layOutLots(store: { rule: StoreRule; slots: Slot[]; lots: Lots | undefined }, lots: LotRule): void {
    const {
      medium,
      slots: [first],
    } = store.rule;
    const { catalog } = this;
    const kinds = this.table(`lots of ${medium} ${first.accepts?.key}`, (each) => {
      if (each.medium !== medium || first.accepts?.accepts(each.id, catalog) === false) return 0;
      const { energyCapacity, fluidCapacity } = (medium === 'item' && catalog.item(each.id)) || {};
      return (energyCapacity ?? fluidCapacity) === undefined ? 'alike' : 'varied';
    });
    this.context.deferred.push(() => {
      const count = kinds.reduce(
        (sum: number, kind) => sum + (kind === 'varied' ? (lots.variants ?? 1) : Number(kind !== 0)),
        0,
      );
      const spare = { ...first, isSpare: true };
      while (store.slots.length < count) store.slots.push(this.createSlot(store.rule, spare));
      store.rule = { ...store.rule, slots: store.slots.map((_, index) => (index === 0 ? first : spare)) };
      // Starting stock was checked on reading, and may be more than links could bring.
      const unlimited = new Lots(this.cells, this.slots, store.slots, {});
      for (const { sample, amount } of lots.start ?? []) unlimited.insert(sample, amount);
      if (count > 1 || lots.room) store.lots = new Lots(this.cells, this.slots, store.slots, lots);
    });
  }

  private createSlot({ medium, stretches }: StoreRule, rule: SlotRule): Slot {
    const { capacity = Infinity, atLeast = 0, stacks = 1, start } = rule;
    const { cells, slots } = this;
    const slot = cells.allocate(this.resources.slotSize);
    cells.set(slot + MOST, capacity);
    cells.set(slot + STACKS, stacks);
    cells.set(slot + LEAST, medium === 'item' || stretches ? Math.min(atLeast, capacity) : capacity);
    if (medium === 'item') cells.set(slot + CHANGE_STAMP, this.changeStamp);
    if (medium === 'heat') cells.set(slot + RESOURCE, HEAT);
    // An event may have lowered the capacity under the starting amount.
    if (start) slots.put(slot, start.sample, Math.min(start.amount, slots.capacity(slot, start.sample)));
    return slot;
  }
}

/** Fills every table for every resource, including those that filling one brings in, and then does what waited for that. */
export function fillTables({ tables, resources, deferred }: CompileContext): void {
  for (let grew = true; grew; ) {
    grew = false;
    for (const { entries, entry } of tables.values()) {
      for (; entries.length < resources.all.length; grew = true) entries.push(entry(resources.all[entries.length]));
    }
  }
  for (const layOut of deferred) layOut();
}
