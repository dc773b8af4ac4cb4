import { embedPacks, withoutCopies } from '../../../../core/file/embed.ts';
import type { CatalogData, TagDefinition } from '../../../../core/model/catalog/catalog-data.ts';
import { LISTS } from '../../../../core/model/catalog/layers.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import type { Correction } from '../../../../core/packs/formats/guess.ts';
import { callWorker } from '../../../host/worker.ts';
import { currentScenario, edit } from '../../../state/document/document-store.ts';
import type { ImportProgress } from '../../../state/document/pack-store.ts';
import { showPacks, usePacks } from '../../../state/document/pack-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { toast } from '../../../ui/toast-store.ts';
import type { Change, Imported, Question } from './import.worker.ts';
import type { Digest, Originals } from './pack-memory.ts';
import { hasOriginals, recallDigest } from './pack-memory.ts';
import { droppedSources, type FindSource } from './pack-sources.ts';

const otherWindows = new BroadcastChannel('tickworks.packs');
/** Changes take turns, so that each starts from the last one's result. */
let turn: Promise<void> = Promise.resolve();
let cancelling = new AbortController();

const startWorker = (): Worker => new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' });

/** The bundler names this file by its content, so another build has another. */
const BUILD = import.meta.url;
let unsaved: Originals | undefined;

function adopt({ collection, merged }: Digest, failures: readonly string[]): void {
  usePacks.setState({ collection, failures, merged: collection.sources.length > 0 ? merged : undefined });
}

async function inWorker(change: Change, signal?: AbortSignal): Promise<void> {
  const show = (progress: ImportProgress): void => usePacks.setState({ progress });
  const question: Question = { change, build: BUILD, unsaved };
  const imported = await callWorker<Imported, ImportProgress>(startWorker, question, signal, show);
  unsaved = imported.unsaved;
  adopt(imported.digest, imported.failures);
}

/** Takes up what is in storage. */
async function reload(): Promise<void> {
  if (unsaved) return;
  const digest = await recallDigest();
  if (digest?.build === BUILD) adopt(digest, []);
  else if (await hasOriginals()) await inWorker({});
}

function inTurn(work: () => Promise<void>): void {
  turn = turn
    .then(work)
    .catch(({ name, message }: Error) => usePacks.setState({ failures: name === 'AbortError' ? [] : [message] }))
    .then(() => usePacks.setState({ progress: undefined }));
}

/** Brings the open scenario up to date, as an undo step if that changes it. */
function refreshScenario(stale: CatalogData): void {
  const scenario = currentScenario();
  const start = withoutCopies(scenario, stale);
  if (
    LISTS.every((list) => start[list]?.length === scenario[list]?.length) &&
    embedPacks(scenario, usePacks.getState().merged?.data, registryOptions) === scenario
  )
    return;
  const refusal = edit('Update from Packs', (): Scenario => ({ ...start }));
  if (refusal) toast(refusal, 'warning');
}

/** The scenario's copies of `stale` entries give way to the new ones. Any other copy stays, as its own. */
async function apply(change: Change, stale: CatalogData = {}, signal = cancelling.signal): Promise<void> {
  await inWorker(change, signal);
  if (!unsaved) otherWindows.postMessage(null);
  refreshScenario(stale);
}

export function importPacks(finders: readonly FindSource[]): void {
  const { signal } = cancelling;
  const begin = (): void => usePacks.setState({ progress: { doing: 'Opening' }, failures: [] });
  showPacks(true);
  begin();
  inTurn(async () => {
    begin();
    const sources = await Promise.all(finders.map((find) => find(signal)));
    await apply({ add: sources }, {}, signal);
  });
}

/** Ends the import under way, and those that wait. The packs stay as they were. */
export function cancelImport(): void {
  cancelling.abort();
  cancelling = new AbortController();
  // The worker may have been stopped just after it had stored its result.
  inTurn(reload);
}

export function removePack(name: string): void {
  inTurn(() => apply({ remove: name }));
}

export function loadEarlier(name: string): void {
  inTurn(() => apply({ loadEarlier: name }));
}

/** A tag without values is undefined again. */
export function fillTags(filled: readonly TagDefinition[]): void {
  const isFilled = ({ id, of }: TagDefinition): boolean => filled.some((tag) => tag.id === id && tag.of === of);
  inTurn(() => {
    const { tags } = usePacks.getState().collection;
    const revised = [...tags.filter((tag) => !isFilled(tag)), ...filled.filter(({ values }) => values.length > 0)];
    return apply({ tags: revised }, { tags: tags.filter(isFilled) });
  });
}

/** Changes every recipe of a type, those in the open scenario too. Without a correction, the type is guessed again. */
export function correctType(type: string, correction?: Correction): void {
  inTurn(() => {
    const { collection, merged } = usePacks.getState();
    const corrections = [
      ...collection.corrections.filter((other) => other.type !== type),
      ...(correction ? [correction] : []),
    ];
    return apply({ corrections }, { recipes: merged?.data.recipes?.filter((recipe) => recipe.type === type) });
  });
}

/** Loads the remembered packs, follows other windows' changes, and takes dropped archives and folders. */
export function startPacks(): void {
  inTurn(reload);
  otherWindows.onmessage = () => inTurn(reload);
  const onDrop = (event: DragEvent): void => {
    const sources = event.dataTransfer ? droppedSources(event.dataTransfer) : [];
    if (sources.length === 0) return;
    event.preventDefault();
    // Any other file is opened as a scenario.
    event.stopImmediatePropagation();
    importPacks(sources);
  };
  window.addEventListener('drop', onDrop, { capture: true });
}
