import type { Cells } from '../../storage/cells.ts';
import { spend } from '../../storage/meter.ts';
import { ENERGY, type Resource } from '../../storage/resources.ts';
import { AMOUNT, RESOURCE, type Slot } from '../../storage/slot.ts';
import type { Slots } from '../../storage/slots.ts';
import { ENTRY_SIZE, ENTRY_SLOT } from '../../storage/storages.ts';
import type { FairShares } from '../fair-shares.ts';
import type { LinkTransfer } from '../link-transfer.ts';
import { LOST_BACK, MOVED_BACK, WENT_BACK } from '../live-link.ts';
import type { CompileContext } from '../live-node.ts';
import { SOURCE } from './flow-network.ts';
import type { GridGraph } from './grid-graph.ts';
import { GridSolver } from './grid-solver.ts';

/**
 * A grid's turn in the push phase. What its junctions hold, and what it draws, goes straight to its receivers:
 * nothing rests on the way, so several fluids can cross one junction.
 */
export class GridPusher {
  private readonly cells: Cells;
  private readonly slots: Slots;
  private readonly solver: GridSolver;
  /** By supplier: the slot from which it gives the resource in hand, or 0. */
  private readonly supplies: Int32Array;
  /** The resources that have had their turn. */
  private readonly pushed: Int32Array;
  private readonly linkArcs: Int32Array;
  private pushedCount = 0;
  /** Describes what is delivered: the mix of what was taken. */
  private readonly blend: Slot;
  /** By vertex: a forest in which the parts that flow joins on this tick are trees. */
  private readonly parts: Int32Array;

  constructor(
    private readonly graph: GridGraph,
    { cells, slots, resources }: CompileContext,
    private readonly transfer: LinkTransfer,
    shares: FairShares,
  ) {
    this.cells = cells;
    this.slots = slots;
    this.solver = new GridSolver(graph, cells, shares);
    this.supplies = new Int32Array(graph.suppliers.length);
    this.pushed = new Int32Array(resources.all.length);
    this.linkArcs = Int32Array.from(graph.links, ({ arc }) => arc);
    this.blend = resources.spareSample;
    this.parts = new Int32Array(graph.vertexCount);
  }

  push(): void {
    const { junctions, suppliers, storages } = this.graph;
    const { values } = this.cells;
    const { table } = storages;
    this.pushedCount = 0;
    for (let index = 0; index < junctions.length; index++) {
      const { slot } = junctions[index];
      if (values[slot + AMOUNT] > 0) this.pushOnce(slot);
    }
    for (const { storage } of suppliers) {
      for (let entry = storage + 1; entry < table[storage]; entry += ENTRY_SIZE)
        if (storages.offers(entry)) this.pushOnce(table[entry + ENTRY_SLOT]);
    }
  }

  /** Pushes what `sample` names, unless that has had its turn. */
  private pushOnce(sample: Slot): void {
    const resource = this.slots.resource(sample);
    for (let index = 0; index < this.pushedCount; index++) if (this.pushed[index] === resource) return;
    this.pushed[this.pushedCount++] = resource;
    for (let index = 0; index < this.supplies.length; index++) this.supplies[index] = this.supplyOf(index, resource);
    this.solver.solve(sample, this.supplies);
    this.countMoves(resource);
    if (resource === ENERGY || this.isUniform(sample)) {
      this.slots.copyIdentity(this.blend, sample);
      this.move(SOURCE);
      return;
    }
    // Hot and cold water mix only where they meet.
    this.findParts();
    for (let vertex = SOURCE + 1; vertex < this.parts.length; vertex++)
      if (this.parts[vertex] === vertex) this.move(vertex);
  }

  private supplyOf(supplier: number, resource: Resource): Slot {
    const { storages, suppliers } = this.graph;
    const { storage } = suppliers[supplier];
    for (let entry = storage + 1; entry < storages.table[storage]; entry += ENTRY_SIZE) {
      const slot = storages.table[entry + ENTRY_SLOT];
      if (this.slots.resource(slot) === resource && storages.offers(entry)) return slot;
    }
    return 0;
  }

  private countMoves(resource: Resource): void {
    const {
      cells,
      transfer,
      linkArcs,
      graph: { junctions, links },
    } = this;
    const { values } = cells;
    const {
      overloaded,
      network: { flow },
    } = this.solver;
    for (let index = 0; index < junctions.length; index++) {
      const { through, outflow } = junctions[index];
      if (flow[through] > 0) spend(cells, outflow, flow[through]);
    }
    for (let index = 0; index < links.length; index++) {
      const arc = linkArcs[index];
      if (flow[arc] === 0 && overloaded[arc] === 0) continue;
      const { route, address, isTwoWay, isBack } = links[index];
      if (flow[arc] > 0) {
        const lost = transfer.pass(route, resource, flow[arc]);
        if (isTwoWay) values[address + WENT_BACK] = isBack ? 1 : 0;
        if (isBack) values[address + MOVED_BACK] += flow[arc];
        if (isBack) values[address + LOST_BACK] += lost;
      }
      if (overloaded[arc] === 1) transfer.overload(route);
    }
  }

  /** Whether all that is taken has the properties of `sample`. */
  private isUniform(sample: Slot): boolean {
    const { junctions, suppliers } = this.graph;
    const { flow } = this.solver.network;
    for (const { stock, slot } of junctions) if (flow[stock] > 0 && !this.slots.same(slot, sample)) return false;
    for (let index = 0; index < suppliers.length; index++)
      if (flow[suppliers[index].arc] > 0 && !this.slots.same(this.supplies[index], sample)) return false;
    return true;
  }

  /** Leaves each vertex pointing at the root of its part, and those that nothing flows through at the source. */
  private findParts(): void {
    const {
      parts,
      graph: { arcs },
    } = this;
    const { flow } = this.solver.network;
    parts.fill(SOURCE);
    for (let arc = 0; arc < arcs.length; arc++) if (flow[arc] > 0) parts[arcs[arc].head] = arcs[arc].head;
    for (let arc = 0; arc < arcs.length; arc++) {
      const { tail, head } = arcs[arc];
      if (flow[arc] > 0 && tail !== SOURCE) parts[this.rootOf(head)] = this.rootOf(tail);
    }
    for (let vertex = 0; vertex < parts.length; vertex++) parts[vertex] = this.rootOf(vertex);
  }

  private rootOf(vertex: number): number {
    const { parts } = this;
    let at = vertex;
    for (; parts[at] !== at; at = parts[at]) parts[at] = parts[parts[at]];
    return at;
  }

  /** Takes from the sources of one part and gives to its receivers. `SOURCE` stands for the whole grid, with `blend` set. */
  private move(part: number): void {
    const { slots, parts, blend, supplies } = this;
    const { junctions, suppliers, receivers, arcs, storages } = this.graph;
    const {
      delivered,
      network: { flow },
    } = this.solver;
    const isAll = part === SOURCE;
    let taken = 0;
    for (let index = 0; index < junctions.length; index++) {
      const { stock, slot } = junctions[index];
      if (flow[stock] === 0 || !(isAll || parts[arcs[stock].head] === part)) continue;
      if (!isAll) taken = this.addToBlend(taken, slot, flow[stock]);
      slots.extract(slot, flow[stock]);
    }
    for (let index = 0; index < suppliers.length; index++) {
      const { arc, storage } = suppliers[index];
      if (flow[arc] === 0 || !(isAll || parts[arcs[arc].head] === part)) continue;
      if (!isAll) taken = this.addToBlend(taken, supplies[index], flow[arc]);
      storages.extract(storage, supplies[index], flow[arc]);
    }
    for (let index = 0; index < receivers.length; index++) {
      const { vertex, storage } = receivers[index];
      if (delivered[index] === 0 || !(isAll || parts[vertex] === part)) continue;
      // It falls short only where two ports of one node open the same slots, and were promised the same room.
      const spilt = delivered[index] - storages.insert(storage, blend, delivered[index]);
      if (spilt > 0) slots.countLost(this.cells.values[blend + RESOURCE], spilt);
    }
  }

  private addToBlend(taken: number, slot: Slot, amount: number): number {
    if (taken === 0) this.slots.copyIdentity(this.blend, slot);
    else this.slots.mix(this.blend, taken, slot, amount);
    return taken + amount;
  }
}
