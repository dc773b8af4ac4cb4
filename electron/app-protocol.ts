import { protocol } from 'electron';
import { appFile, reply } from '../system/app-files.ts';

const SCHEME = 'tickworks';
export const APP_URL = `${SCHEME}://app/`;

/** Has to run before the app is ready. A standard, secure scheme gets an origin, and with it workers and storage. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveAppFiles(root: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...head } = url.startsWith(APP_URL)
      ? await appFile(root, new URL(url).pathname)
      : reply(404, 'Not found');
    return new Response(body, head);
  });
}
