import { EXAMPLES } from '../../../assets/examples/index.ts';
import { emptyScenario } from '../../../core/editing/edits.ts';
import { isPng } from '../../../core/file/text/png.ts';
import { writeScenario } from '../../../core/file/write.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import { beginAnswer } from '../../../core/teaching/answer.ts';
import { host } from '../../host/app-host.ts';
import { commitTyping } from '../../host/commit-typing.ts';
import { handedText } from '../../host/handed-text.ts';
import { type FileHandle, type LeftDraft, type OpenedFile, SCENARIO_EXTENSION } from '../../host/host.ts';
import { IS_HANDOUT } from '../../host/is-handout.ts';
import { carriesScenario } from '../../host/link.ts';
import { toast } from '../../ui/toast-store.ts';
import { currentScenario, useDocument } from '../document/document-store.ts';
import { registryOptions } from '../registry.ts';
import { documentActor } from './document-actor.ts';
import { type Departure, isUnsaved, type Opened, titleOf } from './document-machine.ts';
import { fileNameOf } from './file-name.ts';
import { openLaidOut, openScenario } from './open-scenario.ts';

type Example = (typeof EXAMPLES)[number];

/** Asks about unsaved changes first. While another question is open, the departure is abandoned. */
function depart(departure: Departure): void {
  commitTyping();
  const { file } = documentActor.getSnapshot().value;
  if (file === 'clean' || file === 'dirty') documentActor.send({ type: 'depart', departure });
  else departure.abandon?.();
}

async function fromFile(file: OpenedFile | null): Promise<Opened | null> {
  if (!file) return null;
  const { name, handle, bytes } = file;
  const opened = await openLaidOut(name, bytes);
  if (handle) host.addRecent(handle);
  // A picture that carries a scenario opens as a copy: Save would put JSON in its place.
  return {
    ...opened,
    file: isPng(bytes)
      ? { name: name.replace(/(\.png)?$/i, `.${SCENARIO_EXTENSION}`), handle: null }
      : { name, handle },
  };
}

function fromExample({ id, text }: { id: string; text: string }): Opened {
  const { scenario, warnings } = openScenario(`${id}.json`, text);
  const isLesson = Boolean(scenario.lesson?.goals?.length);
  return { scenario: isLesson ? beginAnswer(scenario) : scenario, warnings, file: null, running: !isLesson };
}

function openFrom(read: () => Promise<OpenedFile | null>): void {
  depart({ proceed: async () => fromFile(await read()) });
}

export function newScenario(): void {
  depart({ proceed: async () => ({ scenario: emptyScenario(), file: null }) });
}

/** Opens a scenario that is in no file yet. */
export function openCopy(scenario: Scenario): void {
  depart({ proceed: async () => ({ scenario, file: null }) });
}

export function openFile(): void {
  openFrom(() => host.open());
}

export function openRecent(handle: FileHandle): void {
  openFrom(() => host.openRecent(handle));
}

export function openExample(example: Example): void {
  depart({ proceed: async () => fromExample(example) });
}

/** An answer to a conflict: gives up the changes here for those in the file. */
export function loadChangedFile(handle: FileHandle): void {
  documentActor.send({ type: 'depart', departure: { proceed: async () => fromFile(await host.openRecent(handle)) } });
}

async function offerLeftDraft(): Promise<void> {
  // Where storage is turned off there is nothing to find, and the first autosave says so.
  const draft = await host.drafts.findLeft().catch(() => null);
  if (draft) documentActor.send({ type: 'found', draft });
}

export function restoreDraft({ title, text, file }: LeftDraft): void {
  async function proceed(): Promise<Opened> {
    const opened = openScenario(title, text);
    await host.drafts.adoptLeft();
    return { ...opened, file, restored: true };
  }
  documentActor.send({ type: 'depart', departure: { proceed } });
}

export function discardDraft(): void {
  documentActor.send({ type: 'cancel' });
  host.drafts.discardLeft().then(offerLeftDraft, (error: Error) => toast(error.message, 'warning'));
}

export function save(): void {
  documentActor.send({ type: 'save' });
}

export function saveAs(): void {
  documentActor.send({ type: 'saveAs' });
}

/** Writes a copy. The open document keeps its file, and its changes stay unsaved. */
export function exportJson(): void {
  const scenario = currentScenario();
  host.exportFile(fileNameOf(scenario, 'json'), writeScenario(scenario, registryOptions)).then(
    (file) => file && toast(`Exported ${file.name}`),
    (error: Error) => toast(error.message, 'warning'),
  );
}

async function mayClose(): Promise<boolean> {
  commitTyping();
  if (!isUnsaved(documentActor.getSnapshot().context)) return true;
  return new Promise((resolve) => {
    depart({
      async proceed() {
        resolve(true);
        return null;
      },
      abandon: () => resolve(false),
    });
  });
}

/** Left alone, a browser would leave the page to show the dropped file. */
function openDroppedFiles(): void {
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFrom(() => host.openDropped(file));
  });
}

async function startingScenario(): Promise<Opened> {
  const handed = await handedText();
  if (IS_HANDOUT || handed !== undefined) return fromExample({ id: 'shared', text: handed ?? '' });
  const file = await host.startupFile();
  if (file === 'blank') return { scenario: emptyScenario(), file: null };
  return (await fromFile(file)) ?? fromExample(EXAMPLES[0]);
}

/** Ties the document to its window, and opens the file named at launch or else the first example. */
export function startDocument(): void {
  documentActor.subscribe(({ context }) => {
    const unsaved = isUnsaved(context);
    host.setWindowState({
      title: `${unsaved ? '• ' : ''}${titleOf(context)} – Tickworks`,
      unsaved,
      handle: context.file?.handle ?? null,
    });
  });
  documentActor.start();
  useDocument.subscribe((state) =>
    documentActor.send({ type: 'edited', scenario: (state.setAside ?? state).scenario }),
  );
  host.onOpenRequest(openFrom);
  host.onCloseRequest(mayClose);
  openDroppedFiles();
  for (const type of ['beforeunload', 'pagehide']) {
    window.addEventListener(type, () => {
      commitTyping();
      documentActor.send({ type: 'leaving' });
    });
  }
  window.addEventListener('hashchange', () => {
    if (carriesScenario(location.hash)) depart({ proceed: startingScenario });
  });
  depart({ proceed: startingScenario });
  void offerLeftDraft();
}
