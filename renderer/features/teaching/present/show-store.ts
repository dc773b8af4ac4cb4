import { type ActorRefFrom, createActor } from 'xstate';
import { create } from 'zustand';
import { showMachine } from '../../../../core/teaching/presenting/show-machine.ts';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { currentRegistry } from '../../../state/registry.ts';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { interceptOperations } from '../../../state/run/operate.ts';
import { latestFrame, onReadings } from '../../../state/run/readings.ts';

export type Show = ActorRefFrom<typeof showMachine>;

/** The presentation in progress, if any. */
export const useShow = create<{ readonly show?: Show }>(() => ({}));

let undo: (() => void)[] = [];
/** Cues go on rising from one presentation to the next, so that a late frame is never taken for a new one. */
let cue = 0;

/** Takes over the run, from tick 0. The document is only read. */
export function startShow(from = 0): void {
  if (useShow.getState().show) return;
  const { speed } = useLive.getState();
  const show = createActor(showMachine, {
    input: { scenario: currentScenario(), send: sendToRun, from, cue, registry: currentRegistry() },
  });
  interceptOperations((change) => show.send({ type: 'operate', change }));
  undo = [
    onReadings(() => {
      const frame = latestFrame();
      if (frame) show.send({ type: 'frame', state: frame.state, tick: frame.tick, cue: frame.cue });
    }),
    useDocument.subscribe(endShow),
    () => {
      cue = show.getSnapshot().context.cue;
      show.stop();
      interceptOperations(undefined);
      sendToRun({ type: 'reset' });
      sendToRun({ type: 'speed', speed });
    },
  ];
  useShow.setState({ show: show.start() });
}

export function endShow(): void {
  for (const step of undo.splice(0)) step();
  useShow.setState({ show: undefined });
}
