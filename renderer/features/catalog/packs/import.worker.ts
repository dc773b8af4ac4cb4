import { type MergedPacks, mergePacks } from '../../../../core/packs/merge.ts';
import { collectPack, type Pack, type PackEntry, refuseIfTooLarge, Skip } from '../../../../core/packs/pack.ts';
import { zipEntries } from '../../../../core/packs/zip.ts';
import { serveJob } from '../../../host/worker.ts';
import type { Collection, ImportProgress } from '../../../state/document/pack-store.ts';
import type { PackSource } from './pack-sources.ts';

export interface Imported {
  readonly collection: Collection;
  readonly merged: MergedPacks;
  readonly failures: readonly string[];
}

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Skip('The file could not be read.');
  }
}

async function entriesOf({ content }: PackSource): Promise<PackEntry[]> {
  if (!(content instanceof File)) {
    return [...content].map(([path, file]) => ({ path, size: file.size, read: () => bytesOf(file) }));
  }
  refuseIfTooLarge(0, content.size);
  return zipEntries(await bytesOf(content));
}

serveJob(
  self,
  async (
    [before, sources]: [Collection, PackSource[]],
    post: (progress: ImportProgress) => void,
  ): Promise<Imported> => {
    // A pack that is imported again keeps its place in the order.
    const packs = new Map<string, Pack>(before.packs.map((pack) => [pack.name, pack]));
    const failures: string[] = [];
    for (const source of sources) {
      const { name } = source;
      try {
        const onProgress = (share: number): void => post({ doing: `Unpacking ${name}`, share });
        packs.set(name, await collectPack(name, await entriesOf(source), onProgress));
      } catch (error) {
        failures.push(`${name} was not imported. ${(error as Error).message}`);
      }
    }
    post({ doing: 'Reading recipes' });
    const collection = { ...before, packs: [...packs.values()] };
    return { collection, merged: mergePacks(collection.packs, collection.tags), failures };
  },
);
