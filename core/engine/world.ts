import type { Registry } from '../kinds/api/registry.ts';
import { type Cells, TICK } from '../storage/cells.ts';
import type { Resources } from '../storage/resources.ts';
import type { Slots } from '../storage/slots.ts';
import { byId } from './by-id.ts';
import type { CompileInput } from './compile-input.ts';
import type { Grid } from './grid/grid.ts';
import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import type { Means } from './means/means.ts';
import { type PowerLinks, PowerPhase } from './power-phase.ts';
import type { PushPhase } from './push-phase.ts';
import type { Visitor } from './routes.ts';
import type { Partition } from './schedule.ts';
import type { ShaftNetwork } from './shaft-network.ts';

interface Parts {
  readonly input: CompileInput;
  readonly registry: Registry;
  readonly cells: Cells;
  readonly slots: Slots;
  readonly resources: Resources;
  /** In the scenario's order. */
  readonly nodes: readonly LiveNode[];
  readonly nodesById: ReadonlyMap<string, LiveNode>;
  readonly links: readonly LiveLink[];
  /** For each station's id, the entities that call there. */
  readonly visitors: ReadonlyMap<string, readonly Visitor[]>;
  /** The grid of each junction that is in one. */
  readonly grids: ReadonlyMap<LiveNode, Grid>;
  /** The network of each node that turns. */
  readonly shafts: ReadonlyMap<LiveNode, ShaftNetwork>;
}

/** A partition runs as many ticks at once as keeps about this many of its stages in use, and so in the cache. */
const STAGES_IN_USE = 25;

type Hook = () => void;

/** One compilation of a scenario, with its state. An edit or event makes a new one and carries the state over. */
export interface World extends Parts {
  readonly linksById: ReadonlyMap<string, LiveLink>;
  readonly partitions: readonly Partition[];
  readonly powerPhases: readonly PowerPhase[];
  /** Absent until something asks for rates: see `meansOf`. */
  means?: Means;
  /** Runs ticks that have no events. Those come first in a tick, but are the simulation's to apply, as they may replace the world. */
  advance(ticks: number): void;
}

interface Phases {
  readonly index: number;
  readonly sense: readonly Hook[];
  readonly powerPhase: PowerPhase;
  readonly produce: readonly Hook[];
  readonly work: readonly Hook[];
}

export function createWorld(
  parts: Parts,
  partitions: readonly Partition[],
  powerLinks: PowerLinks,
  pushPhase: PushPhase,
): World {
  const { cells, links } = parts;
  const powerPhases: PowerPhase[] = [];
  const plans = partitions.map(({ stages, lag }) => ({
    lag,
    phases: stages.map(({ opening, closing }): Phases => {
      const powerPhase = new PowerPhase(cells, opening, powerLinks);
      for (const node of opening) node.powerPhase = powerPhase;
      // Two nodes may turn one switch, so these go by id. The other hooks touch only their own node.
      const sense = hooks(opening.filter(({ behaviour }) => behaviour.sense).sort(byId), 'sense');
      const index = powerPhases.push(powerPhase) - 1;
      // Rotation is worked out before anything is made, from what its sources had on the last tick.
      const turn = [...new Set(opening.flatMap((node) => parts.shafts.get(node) ?? []))].map(
        (network) => () => network.run(),
      );
      return {
        index,
        sense,
        powerPhase,
        produce: [...turn, ...hooks(opening, 'produce')],
        work: hooks(closing, 'work'),
      };
    }),
  }));

  function runStage({ index, sense, powerPhase, produce, work }: Phases, tick: number): void {
    cells.values[TICK] = tick;
    // Comparators and programs act on the last tick's result, and what they switch counts on this one.
    run(sense);
    // Pumps and generators that need power must know whether they have it.
    powerPhase.run();
    // What is made can be delivered in the same tick.
    run(produce);
    // Items go first, so that a furnace knows whether it can cook when heat is offered.
    pushPhase.run(index);
    // What arrived is used at once. What comes of it leaves on the next tick.
    run(work);
    // There is nothing left to record: the ledger and the links count as things happen.
  }

  /** Runs `depth` ticks as a wave over the stages: each tick follows the one before it, `lag` stages behind. */
  function runWave(phases: readonly Phases[], lag: number, firstTick: number, depth: number): void {
    for (let front = 0; front < phases.length + (depth - 1) * lag; front++) {
      for (let later = 0, stage = front; later < depth && stage >= 0; later++, stage -= lag) {
        if (stage < phases.length) runStage(phases[stage], firstTick + later);
      }
    }
  }

  function advance(ticks: number): void {
    const start = cells.values[TICK];
    for (let partition = 0; partition < plans.length; partition++) {
      const { phases, lag } = plans[partition];
      const depth = Math.ceil(STAGES_IN_USE / lag);
      for (let done = 0; done < ticks; done += depth)
        runWave(phases, lag, start + done + 1, Math.min(depth, ticks - done));
    }
    cells.values[TICK] = start + ticks;
  }

  return { ...parts, linksById: new Map(links.map((link) => [link.id, link])), partitions, powerPhases, advance };
}

function hooks(nodes: readonly LiveNode[], phase: 'sense' | 'produce' | 'work'): Hook[] {
  return nodes.flatMap(({ behaviour }) => behaviour[phase] ?? []);
}

function run(phase: readonly Hook[]): void {
  for (let index = 0; index < phase.length; index++) phase[index]();
}
