import { columnOf } from '../core/analysis/charts/columns.ts';
import { probeOf } from '../core/analysis/charts/probe.ts';
import { csvLine } from '../core/base/csv.ts';
import { TICKS_PER_SECOND } from '../core/base/medium.ts';
import { Simulation } from '../core/engine/simulation.ts';
import type { World } from '../core/engine/world.ts';
import type { Pin } from '../core/model/pin.ts';
import type { Scenario } from '../core/model/scenario.ts';

/** Characters to gather before each write. */
const CHUNK = 2 ** 16;

/** Each node's key figure and each link's flow, where it has one. */
function everyReading(world: World): Pin[] {
  return [
    ...world.nodes.map(({ id }): Pin => ({ node: id, reading: 'figure' })),
    ...world.links.map(({ id }): Pin => ({ link: id, reading: 'flow' })),
  ].filter((pin) => probeOf(world, pin).unit !== 'none');
}

/** Resolves once the text is written, to whether anyone still reads. */
function print(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

/** Prints a row for each tick as the run goes, so that any length fits in memory. */
export async function printCsv(scenario: Scenario, ticks: number, onProgress: (tick: number) => void): Promise<void> {
  const simulation = new Simulation(scenario);
  let { world } = simulation;
  const pins = scenario.pins?.length ? scenario.pins : everyReading(world);
  let probes = pins.map((pin) => probeOf(world, pin));
  const columns = pins.map((pin, index) => columnOf(scenario, pin, probes[index].unit));
  let text = csvLine(['tick', 'seconds', ...columns.map(({ heading }) => heading)]);
  try {
    for (let tick = 0; tick <= ticks; tick++) {
      simulation.advance(tick - simulation.tick);
      if (world !== simulation.world) {
        world = simulation.world;
        probes = pins.map((pin) => probeOf(world, pin));
      }
      const values = probes.map((probe, index) => columns[index].convert(probe.read()));
      text += csvLine([tick, tick / TICKS_PER_SECOND, ...values]);
      if (text.length < CHUNK) continue;
      const isRead = await print(text);
      text = '';
      if (!isRead) return;
      // On a terminal the rows are their own progress.
      if (!process.stdout.isTTY) onProgress(tick);
    }
  } finally {
    if (text) await print(text);
  }
}
