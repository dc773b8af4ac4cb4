import { LIMITS } from '../../core/file/text/limits.ts';
import type { FileType, OpenedFile } from './host.ts';

export async function readPageFile(file: File): Promise<OpenedFile> {
  if (file.size > LIMITS.bytes) throw new Error(`Could not open ${file.name}: it is larger than 100 MB.`);
  return { name: file.name, handle: null, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Asks for a file with the picker that every browser has. It gives no way to write back. */
export function upload(types: FileType[]): Promise<File | null> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = types.flatMap((type) => type.extensions.map((extension) => `.${extension}`)).join(',');
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0] ?? null));
    input.addEventListener('cancel', () => resolve(null));
    input.click();
  });
}

/** The browser reads the blob some time after the click. */
const DOWNLOAD_GRACE_MS = 60_000;

export function download(name: string, content: string | Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([typeof content === 'string' ? content : content.slice()]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}
