import { type Cells, TICK } from '../storage/cells.ts';
import type { Resources } from '../storage/resources.ts';
import type { Slots } from '../storage/slots.ts';
import type { Design } from './design.ts';
import type { District } from './districts.ts';
import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import { PowerGrid, type PowerLinks } from './power-grid.ts';
import type { PushPhase } from './push-phase.ts';
import type { Visitor } from './routes.ts';
import { byId } from './senders.ts';

interface Parts {
  readonly design: Design;
  readonly cells: Cells;
  readonly slots: Slots;
  readonly resources: Resources;
  /** In the scenario's order. */
  readonly nodes: readonly LiveNode[];
  readonly nodesById: ReadonlyMap<string, LiveNode>;
  readonly links: readonly LiveLink[];
  /** For each station's id, the entities that call there. */
  readonly visitors: ReadonlyMap<string, readonly Visitor[]>;
}

type Hook = () => void;

/** One compilation of a scenario, with its state. An edit or event makes a new one and carries the state over. */
export interface World extends Parts {
  readonly linksById: ReadonlyMap<string, LiveLink>;
  readonly grids: readonly PowerGrid[];
  /** Runs ticks that have no events. Those come first in a tick, but are the simulation's to apply, as they may replace the world. */
  advance(ticks: number): void;
}

interface Phases {
  readonly index: number;
  readonly sense: readonly Hook[];
  readonly grid: PowerGrid;
  readonly produce: readonly Hook[];
  readonly work: readonly Hook[];
}

export function createWorld(
  parts: Parts,
  districts: readonly District[],
  powerLinks: PowerLinks,
  pushPhase: PushPhase,
): World {
  const { cells, links } = parts;
  const phasesByDistrict = districts.map(({ nodes }, index): Phases => {
    const grid = new PowerGrid(cells, nodes, powerLinks);
    for (const node of nodes) node.grid = grid;
    // Two nodes may turn one switch, so these go by id. The other hooks touch only their own node.
    const sense = hooks(nodes.filter(({ behaviour }) => behaviour.sense).sort(byId), 'sense');
    return { index, sense, grid, produce: hooks(nodes, 'produce'), work: hooks(nodes, 'work') };
  });

  function tick({ index, sense, grid, produce, work }: Phases): void {
    cells.values[TICK]++;
    // Comparators and programs act on the last tick's result, and what they switch counts on this one.
    run(sense);
    // Pumps and generators that need power must know whether they have it.
    grid.run();
    // What is made can be delivered in the same tick.
    run(produce);
    // Items go first, so that a furnace knows whether it can cook when heat is offered.
    pushPhase.run(index);
    // What arrived is used at once. What comes of it leaves on the next tick.
    run(work);
    // There is nothing left to record: the ledger and the links count as things happen.
  }

  function advance(ticks: number): void {
    const start = cells.values[TICK];
    for (let district = 0; district < phasesByDistrict.length; district++) {
      cells.values[TICK] = start;
      for (let left = ticks; left > 0; left--) tick(phasesByDistrict[district]);
    }
  }

  const grids = phasesByDistrict.map(({ grid }) => grid);
  return { ...parts, linksById: new Map(links.map((link) => [link.id, link])), grids, advance };
}

function hooks(nodes: readonly LiveNode[], phase: 'sense' | 'produce' | 'work'): Hook[] {
  return nodes.flatMap(({ behaviour }) => behaviour[phase] ?? []);
}

function run(phase: readonly Hook[]): void {
  for (let index = 0; index < phase.length; index++) phase[index]();
}
