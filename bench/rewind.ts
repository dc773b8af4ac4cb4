import { Timeline } from '../core/run/timeline.ts';
import { apart } from './apart.ts';
import { mixedFactory } from './factories.ts';
import { figure, median, type Row, timed } from './row.ts';

const HOUR = 72_000;

function heldMegabytes(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

interface RewindResult {
  readonly usual: number;
  readonly worst: number;
  readonly megabytes: number;
}

/** Runs in a process of its own. A click every five minutes and a live edit every ten are part of the history. */
export function probeRewind(hours: string): RewindResult {
  const scenario = mixedFactory(200);
  const end = HOUR * Number(hours);
  const timeline = new Timeline(scenario);
  const before = heldMegabytes();
  let megabytes = 0;
  for (let step = 1; timeline.tick < end; step++) {
    timeline.advance(HOUR / 12);
    timeline.operate({ node: 'switch-0', set: { on: step % 2 === 0 } });
    const nodes = scenario.nodes.map((node) =>
      node.id === 'load-0' ? { ...node, settings: { rate: step % 12 } } : node,
    );
    if (step % 2 === 0) timeline.edit(structuredClone({ ...scenario, nodes }));
    megabytes = Math.max(megabytes, heldMegabytes() - before);
  }
  // Steps of a large prime reach all parts of the run, in both directions.
  const times = Array.from({ length: 100 }, (_, index) => timed(() => timeline.seek((index * 15_485_863) % end)));
  return { usual: median(times), worst: Math.max(...times), megabytes };
}

export function rewindRows(): Row[] {
  return [1, 12].map((hours) => {
    const { usual, worst, megabytes } = apart<RewindResult>('rewind', hours);
    return {
      what: `Seeking in ${hours} h of game time, 200 nodes`,
      result: `median ${figure(usual)} ms, worst of 100 ${figure(worst)} ms; history at most ${figure(megabytes)} MB`,
      target: { text: 'under 200 ms; under 256 MB', holds: worst < 200 && megabytes < 256 },
    };
  });
}
