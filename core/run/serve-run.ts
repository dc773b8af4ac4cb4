import { createActor } from 'xstate';
import type { NodeDetails } from '../engine/details.ts';
import { nodeDetails } from '../engine/inspect.ts';
import { ledgerOf } from '../engine/ledger.ts';
import { FrameWriter } from './frame-writer.ts';
import type { Frame, RunCommand } from './protocol.ts';
import { runMachine } from './run-machine.ts';

/**
 * The worker's side of the protocol. Returns the function that takes commands.
 * `post` gets a frame whenever something has changed and the last has been painted; it should transfer the readings.
 */
export function serveRun(post: (frame: Frame) => void): (command: RunCommand) => void {
  const run = createActor(runMachine, { input: { now: () => performance.now() } }).start();
  const writer = new FrameWriter();
  let watched: Extract<RunCommand, { type: 'watch' }> = { type: 'watch', nodes: [] };
  let awaitingPaint = false;
  let commanded = false;
  let shown = '';

  function publish(): void {
    const { value: state, context } = run.getSnapshot();
    const tick = context.simulation?.tick ?? 0;
    if (awaitingPaint || !context.scenario || (!commanded && shown === `${state} ${tick}`)) return;
    const world = context.simulation?.world;
    const details = new Map<string, NodeDetails>();
    for (const id of watched.nodes) {
      const node = world?.nodesById.get(id);
      if (world && node) details.set(id, nodeDetails(world, node));
    }
    awaitingPaint = true;
    commanded = false;
    shown = `${state} ${tick}`;
    const ledger = watched.ledger && world ? ledgerOf(world) : undefined;
    post({ state, tick, speed: context.speed, fault: context.fault?.message, details, ledger, ...writer.write(world) });
  }

  run.subscribe(publish);
  return (command) => {
    if (command.type === 'painted') awaitingPaint = false;
    else {
      commanded = true;
      if (command.type === 'watch') watched = command;
      else run.send(command);
    }
    publish();
  };
}
