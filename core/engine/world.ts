import { type Cells, TICK } from '../storage/cells.ts';
import type { Resources } from '../storage/resources.ts';
import type { Slots } from '../storage/slots.ts';
import type { Design } from './design.ts';
import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import type { PowerGrid } from './power-grid.ts';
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
  readonly pusher: PushPhase;
  readonly grid: PowerGrid;
}

type Hook = () => void;

/** One compilation of a scenario, with its state. An edit or event makes a new one and carries the state over. */
export interface World extends Parts {
  readonly linksById: ReadonlyMap<string, LiveLink>;
  /** Runs one tick. Its events come first, but are the simulation's to apply, as they may replace the world. */
  step(): void;
}

export function createWorld(parts: Parts): World {
  const { cells, nodes, links, grid, pusher } = parts;
  // Two nodes may turn one switch, so these go by id. The other hooks touch only their own node.
  const sense = hooks(nodes.filter(({ behaviour }) => behaviour.sense).sort(byId), 'sense');
  const produce = hooks(nodes, 'produce');
  const work = hooks(nodes, 'work');

  function step(): void {
    cells.values[TICK]++;
    // Comparators and programs act on the last tick's result, and what they switch counts on this one.
    run(sense);
    // Pumps and generators that need power must know whether they have it.
    grid.run();
    // What is made can be delivered in the same tick.
    run(produce);
    // Items go first, so that a furnace knows whether it can cook when heat is offered.
    pusher.pushAll();
    // What arrived is used at once. What comes of it leaves on the next tick.
    run(work);
    // There is nothing left to record: the ledger and the links count as things happen.
  }

  return { ...parts, linksById: new Map(links.map((link) => [link.id, link])), step };
}

function hooks(nodes: readonly LiveNode[], phase: 'sense' | 'produce' | 'work'): Hook[] {
  return nodes.flatMap(({ behaviour }) => behaviour[phase] ?? []);
}

function run(phase: readonly Hook[]): void {
  for (let index = 0; index < phase.length; index++) phase[index]();
}
