import { createActor } from 'xstate';
import { writeScenario } from '../../core/scenario/write.ts';
import { host } from '../app/app-host.ts';
import { sendToRun } from '../live/live-store.ts';
import { toast } from '../ui/toast-store.ts';
import { type DocumentServices, documentMachine } from './document-machine.ts';
import { currentScenario, replaceScenario } from './document-store.ts';
import { fileNameFor } from './file-name.ts';

const services: DocumentServices = {
  async write(scenario, file) {
    const text = writeScenario(scenario);
    if (file?.handle) await host.save(file.handle, text);
    const written = file?.handle ? file : await host.saveAs(file?.name ?? fileNameFor(scenario.name), text);
    if (written) toast(`Saved ${written.name}`);
    return written;
  },
  show({ scenario, running }) {
    replaceScenario(scenario);
    if (running) sendToRun({ type: 'run' });
  },
};

export const documentActor = createActor(documentMachine, { input: { services, scenario: currentScenario() } });
