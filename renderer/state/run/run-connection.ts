import type { Frame, RunCommand, RunMessage } from '../../../core/run/protocol.ts';
import { patchBetween } from '../../../core/run/scenario-patch.ts';
import { workerFault } from '../../host/worker.ts';
import { displayUnits } from '../display-units.ts';
import { currentScenario, useDocument } from '../document/document-store.ts';
import { usePreferences } from '../preferences.ts';
import { sendStudy, useInstruments } from './instruments.ts';
import { routeRunCommands, sendToRun, useLive } from './live-store.ts';
import { publishReadings } from './readings.ts';
import { sendWatchList } from './watch.ts';

function startWorker(): void {
  const worker = new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' });
  let sent = currentScenario();
  function post(command: RunCommand): void {
    const message: RunMessage =
      command.type === 'edit' ? { type: 'patch', patch: patchBetween(sent, command.scenario) } : command;
    worker.postMessage(message);
    if ('scenario' in command) sent = command.scenario;
  }

  worker.onmessage = ({ data: frame }: MessageEvent<Frame>): void => {
    const { state, tick, start, end, speed, fault, details, snapshot } = frame;
    const { markers = useLive.getState().markers, diagnosis = useLive.getState().diagnosis } = frame;
    publishReadings(frame);
    useLive.setState({ state, tick, start, end, speed, fault, details, markers, diagnosis, snapshot });
    if (frame.instruments) useInstruments.setState(frame.instruments, true);
    requestAnimationFrame(() => post({ type: 'painted' }));
  };
  // The document lives on this side, so a worker that dies costs only its run.
  worker.onerror = (event: ErrorEvent): void => {
    worker.terminate();
    useLive.setState({ state: 'faulted', fault: workerFault(event) });
    routeRunCommands(({ type }) => {
      if (type === 'reset' || type === 'load') startWorker();
    });
  };

  routeRunCommands(post);
  post({ type: 'load', scenario: currentScenario() });
  post({ type: 'speed', speed: useLive.getState().speed });
  post({ type: 'diagnose', display: displayUnits() });
  sendWatchList();
  sendStudy();
}

/** Starts the worker that owns the run, and keeps it told of the document. */
export function connectRun(): void {
  startWorker();
  usePreferences.subscribe(({ units }, before) => {
    if (units !== before.units) sendToRun({ type: 'diagnose', display: units });
  });
  useDocument.subscribe(({ scenario, opened }, before) => {
    if (opened !== before.opened) {
      sendToRun({ type: 'load', scenario });
    } else if (scenario !== before.scenario) {
      sendToRun({ type: 'edit', scenario });
    }
  });
}
