import assert from 'node:assert/strict';
import { Simulation } from '../core/engine/simulation.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { apart } from './apart.ts';
import { CHAIN, chains, lineFactory, mixedFactory, powerGrid, starFactory } from './factories.ts';
import { PEER, runPeer } from './peer.ts';
import { figure, median, type Row, timed } from './row.ts';

const CHAINS = 333;
/** The batteries are still charging at the end, so every link moves on every tick. */
const CHAIN_TICKS = 3000;
const SIZES = [1000, 10_000, 100_000];
const SAMPLES = 7;
const SAMPLE_TICKS = 100;
/** By then ore has reached every press. */
const START_UP_TICKS = 300;
/** Run on a small factory first, so that the code is optimised before it is timed. */
const WARMING_TICKS = 5000;

/** Millions of node-ticks a second. */
function speed(nodes: number, ticks: number, milliseconds: number): number {
  return (nodes * ticks) / milliseconds / 1000;
}

/** The least that the chains could cost: no limits shared between links, no ledger, no statuses. */
function bareLoop(charges: Float64Array, used: Float64Array): void {
  for (let tick = 0; tick < CHAIN_TICKS; tick++) {
    for (let index = 0; index < charges.length; index++) {
      const held = charges[index] + Math.min(CHAIN.supply, CHAIN.limit, CHAIN.capacity - charges[index]);
      const given = Math.min(CHAIN.load, CHAIN.limit, held);
      charges[index] = held - given;
      used[index] += given;
    }
  }
}

export async function chainRows(): Promise<Row[]> {
  const expected = (CHAIN.supply - CHAIN.load) * CHAIN_TICKS;
  const sampled = (sample: () => number): number =>
    speed(CHAINS * 3, CHAIN_TICKS, median(Array.from({ length: 3 * SAMPLES }, sample)));
  const ours = sampled(() => {
    const simulation = new Simulation(chains(CHAINS));
    const milliseconds = timed(() => simulation.advance(CHAIN_TICKS));
    assert.equal(simulation.report().nodes['battery-0'].energy, expected);
    return milliseconds;
  });
  const bare = sampled(() => {
    const charges = new Float64Array(CHAINS);
    const milliseconds = timed(() => bareLoop(charges, new Float64Array(CHAINS)));
    assert.equal(charges[0], expected);
    return milliseconds;
  });
  const { milliseconds, charge } = await runPeer(CHAINS, CHAIN_TICKS);
  assert.equal(charge, expected);
  const peer = speed(CHAINS * 3, CHAIN_TICKS, milliseconds);
  return [
    {
      what: `333 chains, against ${PEER}`,
      result: `${figure(ours)} against ${figure(peer)} million node-ticks/s: ${figure(ours / peer)}×`,
      target: { text: 'at least 100×; aim for 300×', holds: ours >= 100 * peer },
    },
    {
      what: '333 chains, against a bare loop',
      result: `${figure(bare)} million node-ticks/s: ${figure(bare / ours)}× ours`,
      target: { text: 'aim within 10×', holds: bare <= 10 * ours },
    },
  ];
}

interface FactoryResult {
  readonly speed: number;
  readonly compileSeconds: number;
  readonly megabytes: number;
}

const SHAPES: Record<string, { readonly name: string; readonly make: (nodes: number) => Scenario }> = {
  separate: { name: 'separate works', make: mixedFactory },
  line: { name: 'works joined in a line', make: lineFactory },
  star: { name: 'works fed by one supply', make: starFactory },
};

/** Runs in a process of its own. The same ticks are timed at every size, since the work changes as chests fill. */
export function probeFactory(shape: string, size: string): FactoryResult {
  const nodes = Number(size);
  const { make } = SHAPES[shape];
  new Simulation(make(SIZES[0])).advance(WARMING_TICKS);
  const scenario = make(nodes);
  const began = performance.now();
  const simulation = new Simulation(scenario);
  const compileSeconds = (performance.now() - began) / 1000;
  simulation.advance(START_UP_TICKS);
  const milliseconds = median(Array.from({ length: SAMPLES }, () => timed(() => simulation.advance(SAMPLE_TICKS))));
  for (const id of ['coal', 'pump', 'fire', 'left', 'right', 'press']) {
    assert.equal(simulation.world.nodesById.get(`${id}-0`)?.behaviour.status(), 'working', `${id} is not busy`);
  }
  return {
    speed: speed(nodes, SAMPLE_TICKS, milliseconds),
    compileSeconds,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

export function factoryRows(): Row[] {
  return Object.keys(SHAPES).flatMap((shape) => {
    const results = SIZES.map((size) => apart<FactoryResult>('factory', shape, size));
    const speeds = results.map((result) => result.speed);
    const spread = Math.max(...speeds) / Math.min(...speeds);
    const name = `Mixed factory, ${SHAPES[shape].name}`;
    return [
      ...results.map(({ speed, compileSeconds, megabytes }, index) => ({
        what: `${name}, ${figure(SIZES[index])} nodes`,
        result: `${figure(speed)} million node-ticks/s, ${figure(megabytes)} MB, compiled in ${figure(compileSeconds)} s`,
        target: { text: 'at least 15 million; under 1 GB', holds: speed >= 15 && megabytes < 1024 },
      })),
      {
        what: `${name}, cost per node across sizes`,
        result: `${figure(spread)}×`,
        target: { text: 'within 2×', holds: spread <= 2 },
      },
    ];
  });
}

const GRID_JUNCTIONS = 1000;
const GRIDS: Record<string, Scenario> = {
  'in a line': powerGrid(GRID_JUNCTIONS, GRID_JUNCTIONS, 10),
  'in a mesh': powerGrid(GRID_JUNCTIONS, 40, 10),
  'in a mesh, short of energy': powerGrid(GRID_JUNCTIONS, 40, 6),
  'in a mesh of lossy cable': powerGrid(GRID_JUNCTIONS, 40, 10, { loss: 0.5 }),
  'in a mesh of thin cable': powerGrid(GRID_JUNCTIONS, 40, 10, { rate: 32 }),
};

export function gridRows(): Row[] {
  return Object.entries(GRIDS).map(([shape, scenario]) => {
    const simulation = new Simulation(scenario);
    simulation.advance(START_UP_TICKS);
    const milliseconds = median(
      Array.from({ length: 3 * SAMPLES }, () => timed(() => simulation.advance(SAMPLE_TICKS))),
    );
    assert(Number(simulation.report().nodes['sink-995'].used) > 5 * simulation.tick, 'The last load is not served');
    const result = speed(scenario.nodes.length, SAMPLE_TICKS, milliseconds);
    return {
      what: `A grid of ${figure(GRID_JUNCTIONS)} junctions ${shape}`,
      result: `${figure(result)} million node-ticks/s`,
      target: { text: 'at least 5 million', holds: result >= 5 },
    };
  });
}
