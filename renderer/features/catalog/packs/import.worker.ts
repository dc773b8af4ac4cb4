import type { Amendments } from '../../../../core/packs/merge.ts';
import { mergePacks } from '../../../../core/packs/merge.ts';
import type { PackEntry } from '../../../../core/packs/pack.ts';
import { refuseIfTooLarge, Skip } from '../../../../core/packs/pack.ts';
import type { OnProgress } from '../../../../core/packs/sources/gathering.ts';
import { isOfUse, NOT_A_PACK, openSource } from '../../../../core/packs/sources/open-source.ts';
import type { InstanceFile } from '../../../host/host.ts';
import { serveJob } from '../../../host/worker.ts';
import type { ImportProgress } from '../../../state/document/pack-store.ts';
import type { Digest, Originals } from './pack-memory.ts';
import { recallOriginals, remember } from './pack-memory.ts';
import type { PackSource } from './pack-sources.ts';

/** One change to what is imported. With none of these, the originals are only read again. */
export interface Change extends Amendments {
  readonly add?: readonly PackSource[];
  /** The name of a source. */
  readonly remove?: string;
  readonly loadEarlier?: string;
}

export interface Question {
  readonly change: Change;
  readonly build: string;
  /** What storage could not take last time. It stands in for what is there. */
  readonly unsaved?: Originals;
}

export interface Imported {
  readonly digest: Digest;
  readonly failures: readonly string[];
  readonly unsaved?: Originals;
}

type Sources = Originals['sources'];
type Report = (progress: ImportProgress) => void;

async function bytesOf(file: File | InstanceFile): Promise<Uint8Array> {
  try {
    const content = file instanceof File ? file : await fetch(file.url);
    if (content instanceof Response && !content.ok) throw new Error(content.statusText);
    return new Uint8Array(await content.arrayBuffer());
  } catch {
    throw new Skip('The file could not be read.');
  }
}

async function contentOf({ content }: PackSource): Promise<Uint8Array | PackEntry[]> {
  if (!(content instanceof File))
    return [...content].map(([path, file]) => ({ path, size: file.size, read: () => bytesOf(file) }));
  refuseIfTooLarge(0, content.size);
  return bytesOf(content);
}

/** A source that is imported again keeps its place in the order, and one instance takes the place of another. */
async function withAdded(
  before: Sources,
  added: readonly PackSource[],
  report: Report,
  failures: string[],
): Promise<Sources> {
  let sources = before;
  const useless: string[] = [];
  for (const [index, each] of added.entries()) {
    const { name, instance } = each;
    const onProgress: OnProgress = (doing, share) => report({ doing, share: (index + share) / added.length });
    try {
      onProgress(`Unpacking ${name}`, 0);
      const source = { ...(await openSource(name, await contentOf(each), onProgress)), instance };
      const at = sources.findIndex((other) => other.name === name || (instance && other.instance));
      if (!isOfUse(source)) useless.push(name);
      else sources = at < 0 ? [...sources, source] : sources.with(at, source);
    } catch (error) {
      failures.push(`${name} was not imported. ${(error as Error).message}`);
    }
  }
  if (useless.length === 1 && added.length === 1) failures.push(`${useless[0]} was not imported. ${NOT_A_PACK}`);
  else if (useless.length > 0) failures.push(`Passed over, with no recipes, tags or names: ${useless.join(', ')}.`);
  return sources;
}

function rearranged(sources: Sources, { remove, loadEarlier }: Change): Sources {
  if (remove !== undefined) return sources.filter(({ name }) => name !== remove);
  const at = sources.findIndex(({ name }) => name === loadEarlier);
  return at > 0 ? sources.toSpliced(at - 1, 2, sources[at], sources[at - 1]) : sources;
}

serveJob(self, async ({ change, build, unsaved }: Question, report: Report): Promise<Imported> => {
  const before = unsaved ?? (await recallOriginals());
  const failures: string[] = [];
  const sources = await withAdded(rearranged(before.sources, change), change.add ?? [], report, failures);
  const { tags = before.tags, corrections = before.corrections } = change;

  const merged = mergePacks(sources, { tags, corrections }, (share) => report({ doing: 'Reading recipes', share }));
  const listed = sources.map(({ name, passedOver, instance }) => ({ name, passedOver, instance }));
  const digest = { build, merged, collection: { sources: listed, tags, corrections } };
  const originals = { sources, tags, corrections };

  report({ doing: 'Remembering' });
  const isOnlyAmended = !unsaved && (change.tags ?? change.corrections) !== undefined;
  return remember(originals, digest, !isOnlyAmended).then(
    () => ({ digest, failures }),
    () => ({
      digest,
      failures: [...failures, 'Storage is full or turned off, so this change lasts only until the window closes.'],
      unsaved: originals,
    }),
  );
});
