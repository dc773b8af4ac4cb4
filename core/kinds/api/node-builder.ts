import type { FlowMedium } from '../../base/medium.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Address, Cells } from '../../storage/cells.ts';
import type { ResourceName, Resources } from '../../storage/resources.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Slots } from '../../storage/slots.ts';
import type { Store, StoreRule } from '../../storage/store.ts';
import type { Behaviour } from './behaviour.ts';
import type { Program } from './program.ts';

/** Another node, as seen by one that watches or commands it. */
export interface Peer {
  readonly id: string;
  readonly behaviour: Behaviour;
  /** How full it is, in `steps` steps from empty to full, not rounded. Undefined if it has nothing to measure. */
  fullness(steps: number): number | undefined;
  /** Does nothing to a node without a toggle. */
  turn(on: boolean): void;
}

export interface LinkDemand {
  /** The sum of their rates. */
  readonly most: number;
  /** How much of `sample` they want on this tick, up to `most`. */
  now(sample: Slot, most: number): number;
}

/** The finished graph, for a node that looks beyond itself. */
export interface Surroundings {
  /** A node whose state this one reads or changes on a tick must be found here, while `whenBuilt` calls back. */
  peer(id: string | undefined): Peer | undefined;
  /** All that power links join this node to, through open switches and sources too, by id. */
  network(): readonly Peer[];
  /** The carts that call at this node, by id. */
  visitors(): readonly Peer[];
  /** Calls back, once links are compiled, with what this node's links want. A node may ask about one medium. @internal */
  demand(medium: FlowMedium, callback: (demand: LinkDemand) => void): void;
}

export interface CellOptions {
  readonly initial?: number;
  /** Setting one of these during a run puts the initial value back. */
  readonly resetBy?: readonly string[];
  /** Claims a run of this many cells; `initial` is the first's. */
  readonly size?: number;
  /** Names a cell that exists already, in place of claiming a new one. */
  readonly at?: Address;
}

/** What a kind builds a node with. Cells and stores are named, so that their contents outlive an edit. */
export interface NodeBuilder {
  readonly id: string;
  readonly catalog: Catalog;
  readonly cells: Cells;
  readonly slots: Slots;
  readonly resources: Resources;
  /** The scenario's seed for chances. */
  readonly seed: number | undefined;
  /** A cell that is above 0 while the node has power. It always is, for a node that is no module. */
  readonly power: Address;
  /** The cell for the last tick on which its items changed. @internal */
  readonly changeStamp: Address;
  /** It is to take no fast path, so that tests can compare. @internal */
  readonly isPlain: boolean;
  /** @internal */
  program(id: string): Program | undefined;
  cell(name: string, options?: CellOptions): Address;
  store(name: string, rule: StoreRule): Store;
  /** The slot that names an item or a fresh fluid. */
  sample(medium: 'item' | 'fluid', id: string): Slot;
  /**
   * A list with an entry for each resource of the run, shared by all nodes that give the same `key`.
   * It is filled once every node is built. `entry` may name more resources, such as what an item smelts into.
   * @internal
   */
  table<Entry>(key: string, entry: (resource: ResourceName) => Entry): readonly Entry[];
  /** Calls back once the whole graph is built. */
  whenBuilt(callback: (surroundings: Surroundings) => void): void;
}
