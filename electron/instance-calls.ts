import { createHash, randomUUID } from 'node:crypto';
import { stat } from 'node:fs/promises';
import type { PackEntry } from '../core/packs/pack.ts';
import { type Reply, reply } from '../system/app-files.ts';
import { diskEntry, folderEntries } from '../system/folder-entries.ts';
import { findInstances, type Instance } from '../system/launchers.ts';
import type { Handlers } from './gateway.ts';

/** Under the app's own address, so that a worker can fetch from there. */
export const INSTANCE_FILES = '/instance-files/';

/** The files of the instance that was listed last. A page knows one only by its number, so it can reach no other. */
let offered: { readonly token: string; readonly entries: readonly PackEntry[] } | undefined;

function idOf({ folder }: Instance): string {
  return createHash('sha256').update(folder).digest('hex');
}

export const instanceCalls: Pick<Handlers, 'gameInstances' | 'instanceFiles'> = {
  gameInstances: async () =>
    (await findInstances()).map((instance) => ({
      id: idOf(instance),
      name: instance.name,
      launcher: instance.launcher,
      mods: instance.mods,
    })),

  async instanceFiles(id) {
    const instance = (await findInstances()).find((each) => idOf(each) === id);
    if (!instance) throw new Error('The launcher no longer has that instance.');
    const jars = instance.jars.map(async ({ file, path }) => diskEntry(file, path, (await stat(file)).size));
    const entries = [...(await folderEntries(instance.folder)), ...(await Promise.all(jars))];
    const token = randomUUID();
    offered = { token, entries };
    return entries.map(({ path, size }, index) => ({ path, size, url: `${INSTANCE_FILES}${token}/${index}` }));
  },
};

/** Answers a request for a URL that `instanceFiles` gave. */
export async function instanceFile(urlPath: string): Promise<Reply> {
  const [token, index] = urlPath.slice(INSTANCE_FILES.length).split('/');
  const entry = token === offered?.token ? offered.entries[Number(index)] : undefined;
  const bytes = await Promise.resolve(entry?.read()).catch(() => undefined);
  return bytes ? reply(200, bytes as Uint8Array<ArrayBuffer>, 'application/octet-stream') : reply(404, 'Not found');
}
