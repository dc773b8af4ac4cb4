import { protocol } from 'electron';
import type { Reply } from '../system/app-files.ts';
import { appFile, reply } from '../system/app-files.ts';
import { INSTANCE_FILES, instanceFile } from './instance-calls.ts';

const SCHEME = 'tickworks';
export const APP_URL = `${SCHEME}://app/`;

/** Has to run before the app is ready. A standard, secure scheme gets an origin, and with it workers and storage. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

async function answer(root: string, url: string): Promise<Reply> {
  if (!url.startsWith(APP_URL)) return reply(404, 'Not found');
  const { pathname } = new URL(url);
  return pathname.startsWith(INSTANCE_FILES) ? instanceFile(pathname) : appFile(root, pathname);
}

export function serveAppFiles(root: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...head } = await answer(root, url);
    return new Response(body, head);
  });
}
