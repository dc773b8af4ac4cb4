import { embedPacks, withoutCopies } from '../../../../core/file/embed.ts';
import type { TagDefinition } from '../../../../core/model/catalog/catalog-data.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { callWorker } from '../../../host/worker.ts';
import { currentScenario, edit } from '../../../state/document/document-store.ts';
import type { ImportProgress } from '../../../state/document/pack-store.ts';
import { type Collection, showPacks, usePacks } from '../../../state/document/pack-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { toast } from '../../../ui/toast-store.ts';
import type { Imported } from './import.worker.ts';
import { recall, remember } from './pack-memory.ts';
import { droppedSources, type FindSource, type PackSource } from './pack-sources.ts';

const otherWindows = new BroadcastChannel('tickworks.packs');
/** Changes take turns, so that each starts from the last one's result. */
let turn: Promise<void> = Promise.resolve();
let cancelling = new AbortController();

const startWorker = (): Worker => new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' });

function inWorker(collection: Collection, sources: PackSource[], signal?: AbortSignal): Promise<Imported> {
  const show = (progress: ImportProgress): unknown => sources.length > 0 && usePacks.setState({ progress });
  return callWorker(startWorker, [collection, sources], signal, show);
}

function adopt({ collection, merged, failures }: Imported): void {
  usePacks.setState({ collection, failures, merged: collection.packs.length > 0 ? merged : undefined });
}

function inTurn(work: () => Promise<void>): void {
  turn = turn
    .then(work)
    .catch(({ name, message }: Error) => usePacks.setState({ failures: name === 'AbortError' ? [] : [message] }))
    .then(() => usePacks.setState({ progress: undefined }));
}

/** Brings the open scenario up to date, as an undo step if that changes it. */
function refreshScenario(stale: readonly TagDefinition[] = []): void {
  const scenario = currentScenario();
  const hasStale = scenario.tags?.some(({ id }) => stale.some((tag) => tag.id === id));
  const start = hasStale ? withoutCopies(scenario, { tags: stale }) : scenario;
  if (embedPacks(start, usePacks.getState().merged?.data, registryOptions) === scenario) return;
  const refusal = edit('Update from Packs', (): Scenario => ({ ...start }));
  if (refusal) toast(refusal, 'warning');
}

async function change(collection: Collection, sources: PackSource[] = [], signal?: AbortSignal): Promise<void> {
  const stale = usePacks.getState().collection.tags.filter((tag) => !collection.tags.includes(tag));
  const imported = await inWorker(collection, sources, signal);
  const kept = await remember(imported.collection).then(
    () => true,
    () => false,
  );
  const forgotten = kept ? [] : ['Storage is full or turned off, so this change lasts only until the window closes.'];
  adopt({ ...imported, failures: [...imported.failures, ...forgotten] });
  if (kept) otherWindows.postMessage(null);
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
    await change(usePacks.getState().collection, sources, signal);
  });
}

/** Ends the import under way, and those that wait. The packs stay as they were. */
export function cancelImport(): void {
  cancelling.abort();
  cancelling = new AbortController();
}

function revise(revision: (collection: Collection) => Partial<Collection>): void {
  inTurn(() => {
    const { collection } = usePacks.getState();
    return change({ ...collection, ...revision(collection) });
  });
}

export function removePack(name: string): void {
  revise(({ packs }) => ({ packs: packs.filter((pack) => pack.name !== name) }));
}

export function loadEarlier(name: string): void {
  revise(({ packs }) => {
    const index = packs.findIndex((pack) => pack.name === name);
    return index > 0 ? { packs: packs.toSpliced(index - 1, 2, packs[index], packs[index - 1]) } : {};
  });
}

/** A tag without values is undefined again. */
export function fillTags(filled: readonly TagDefinition[]): void {
  const isFilled = ({ id, of }: TagDefinition): boolean => filled.some((tag) => tag.id === id && tag.of === of);
  revise(({ tags }) => ({
    tags: [...tags.filter((tag) => !isFilled(tag)), ...filled.filter(({ values }) => values.length > 0)],
  }));
}

/** Loads the remembered packs, follows other windows' changes, and takes dropped archives and folders. */
export function startPacks(): void {
  const reload = (): void =>
    inTurn(async () => {
      const collection = await recall();
      if (collection) adopt(await inWorker(collection, []));
    });
  reload();
  otherWindows.onmessage = reload;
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
