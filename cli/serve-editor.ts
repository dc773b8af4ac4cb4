import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { SERVED_FILE_PATH, SERVED_FILE_TAG } from '../renderer/host/served-file.ts';
import { appFile, type Reply, reply } from '../system/app-files.ts';
import { readUserFile } from '../system/user-files.ts';

const LOOPBACK = '127.0.0.1';
/** A site that points its own name at this machine still sends that name. Any port passes, for tunnels. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

export interface ServeOptions {
  file?: string;
  /** A free one when left out. */
  port?: number;
}

export interface EditorServer {
  url: string;
  close(): Promise<void>;
}

async function answer(request: IncomingMessage, root: string, file?: string): Promise<Reply> {
  if (!LOOPBACK_HOST.test(request.headers.host ?? '')) return reply(403, 'Open this page as 127.0.0.1 or localhost.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return reply(405, 'This server only reads.');
  const [path] = (request.url ?? '/').split('?');
  if (file === undefined) return appFile(root, path);
  if (path !== `/${SERVED_FILE_PATH}`) {
    return appFile(root, path, `<meta name="${SERVED_FILE_TAG}" content="${encodeURIComponent(basename(file))}">`);
  }
  return reply(200, await readUserFile(file), 'application/octet-stream');
}

/** Serves the built editor in `root`, and one file for it to open, on loopback. */
export async function serveEditor(root: string, { file, port = 0 }: ServeOptions = {}): Promise<EditorServer> {
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request, root, file).catch((error: Error) =>
      reply(404, error.message),
    );
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
    throw new Error(`Could not listen on port ${port}: ${cause}. Choose another, or leave out --port.`);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
