import { refuseIfTooLarge } from '../../../../core/packs/pack.ts';
import { isWorthListing, isWorthReading } from '../../../../core/packs/sources/entries.ts';
import { host } from '../../../host/app-host.ts';
import type { GameInstance, InstanceFile } from '../../../host/host.ts';

/** An archive, or the files of a folder by their paths. */
export interface PackSource {
  readonly name: string;
  readonly content: File | ReadonlyMap<string, File | InstanceFile>;
  /** The id of the launcher's instance that it is. */
  readonly instance?: string;
}

/** Listing a dropped folder takes time, so it is put off until the import has begun. */
export type FindSource = (signal: AbortSignal) => Promise<PackSource>;

/** The folder picker lists every file, worlds and all. The chosen folder itself may have any name. */
function matters(path: string): boolean {
  const folders = [...path.slice(path.indexOf('/') + 1).matchAll(/\//g)];
  return isWorthReading(path) && folders.every(({ input, index }) => isWorthListing(input.slice(0, index + 1)));
}

export function instanceSource({ id, name }: Pick<GameInstance, 'id' | 'name'>): FindSource {
  return async () => ({
    name,
    instance: id,
    content: new Map((await host.instanceFiles(id)).map((file) => [file.path, file])),
  });
}

export function chooseSources(kind: 'archives' | 'folder', take: (sources: FindSource[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  Object.assign(input, kind === 'folder' ? { webkitdirectory: true } : { multiple: true, accept: '.zip,.jar,.mrpack' });
  input.onchange = (): void => {
    const files = [...(input.files ?? [])];
    if (files.length === 0) return;
    const folder = (): PackSource => ({
      name: files[0].webkitRelativePath.split('/')[0],
      content: new Map(
        files.flatMap((file) => (matters(file.webkitRelativePath) ? [[file.webkitRelativePath, file]] : [])),
      ),
    });
    const sources = kind === 'folder' ? [folder()] : files.map((file) => ({ name: file.name, content: file }));
    take(sources.map((source) => async () => source));
  };
  input.click();
}

async function folderSource(top: FileSystemDirectoryEntry, signal: AbortSignal): Promise<PackSource> {
  const content = new Map<string, File>();
  const folders = [top];
  for (const folder of folders) {
    const reader = folder.createReader();
    for (;;) {
      signal.throwIfAborted();
      refuseIfTooLarge(content.size + folders.length, 0);
      const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
      if (children.length === 0) break;
      const take = async (child: FileSystemEntry): Promise<unknown> =>
        child.isDirectory
          ? isWorthListing(`${child.fullPath.slice(top.fullPath.length + 1)}/`) &&
            folders.push(child as FileSystemDirectoryEntry)
          : isWorthReading(child.name) &&
            content.set(child.fullPath, await new Promise((...ends) => (child as FileSystemFileEntry).file(...ends)));
      await Promise.all(children.map(take));
    }
  }
  return { name: top.name, content };
}

/** The archives and folders among what was dropped. Only valid during the drop event. */
export function droppedSources({ items }: DataTransfer): FindSource[] {
  return [...items].flatMap((item): FindSource[] => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return [(signal) => folderSource(entry as FileSystemDirectoryEntry, signal)];
    return file && /\.(zip|jar|mrpack)$/i.test(file.name) ? [async () => ({ name: file.name, content: file })] : [];
  });
}
