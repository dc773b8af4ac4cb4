import { createActor } from 'xstate';
import { writeScenario } from '../../../core/file/write.ts';
import { host } from '../../host/app-host.ts';
import { toast } from '../../ui/toast-store.ts';
import { currentScenario, replaceScenario } from '../document/document-store.ts';
import { registryOptions } from '../registry.ts';
import { sendToRun } from '../run/live-store.ts';
import { ChangedElsewhere, type DocumentServices, documentMachine } from './document-machine.ts';
import { fileNameOf } from './file-name.ts';

const services: DocumentServices = {
  async write(scenario, file, overwrite) {
    const text = writeScenario(scenario, registryOptions);
    if (file?.handle && overwrite) await host.overwrite(file.handle, text);
    else if (file?.handle && !(await host.save(file.handle, text))) throw new ChangedElsewhere();
    // An answer that is signed anew must not go out under the last student's name.
    const name = file && !scenario.student ? file.name : fileNameOf(scenario);
    const written = file?.handle ? file : await host.saveAs(name, text);
    if (written) toast(`Saved ${written.name}`);
    return written;
  },
  keep: (work) =>
    host.drafts.keep(
      work && { title: work.title, file: work.file, text: writeScenario(work.scenario, registryOptions) },
    ),
  show({ scenario, running }) {
    replaceScenario(scenario);
    if (running) sendToRun({ type: 'run' });
  },
};

export const documentActor = createActor(documentMachine, { input: { services, scenario: currentScenario() } });
