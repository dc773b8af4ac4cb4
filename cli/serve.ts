import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readUserFile } from '../system/user-files.ts';
import { type ServeOptions, serveEditor } from './serve-editor.ts';

/** A browser keeps autosaved work by address, so the next start can offer it only if the port is the same. */
const USUAL_PORT = 7420;

/** Starts the server and prints its URL. Rejects with a message for the user. */
export async function serve(options: ServeOptions): Promise<void> {
  // Once built, this code is in dist/cli, beside dist/renderer.
  const root = join(dirname(fileURLToPath(import.meta.url)), '..', 'renderer');
  if (!existsSync(join(root, 'index.html'))) throw new Error('The editor is not built. Run "npm run build".');
  if (options.file !== undefined) await readUserFile(options.file);
  const { url } = await (options.port === undefined
    ? serveEditor(root, { ...options, port: USUAL_PORT }).catch(() => serveEditor(root, options))
    : serveEditor(root, options));
  console.log(url);
  if (process.stderr.isTTY) console.error('Open that address in a browser. Press Ctrl+C to stop.');
}
