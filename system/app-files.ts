import { randomBytes } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_TYPES = new Map([
  ['.css', 'text/css; charset=utf-8'],
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.json', 'application/json'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.wasm', 'application/wasm'],
  ['.woff2', 'font/woff2'],
]);

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string | Uint8Array<ArrayBuffer>;
}

/** The nonce admits the one style element that a dialog adds to lock scrolling. No script carries it. */
function contentPolicy(type: string, styleNonce?: string): string {
  return [
    "default-src 'none'",
    // A worker runs under the policy of its script. The solver of plans is WebAssembly, which no page may run.
    type.startsWith('text/javascript') ? "script-src 'self' 'wasm-unsafe-eval'" : "script-src 'self'",
    styleNonce ? `style-src 'self' 'nonce-${styleNonce}'` : "style-src 'self'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "worker-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function reply(status: number, body: Reply['body'], type = 'text/plain; charset=utf-8', nonce?: string): Reply {
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': contentPolicy(type, nonce),
    'X-Content-Type-Options': 'nosniff',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Cache-Control': 'no-store',
  };
  return { status, headers, body };
}

/** Follows names that each folder lists, so that no spelling of a path, and no link, leads out of `root`. */
async function find(root: string, urlPath: string): Promise<string | null> {
  let path = root;
  for (const name of decodeURIComponent(urlPath).split('/').slice(1)) {
    const entry = (await readdir(path, { withFileTypes: true })).find((each) => each.name === name);
    if (!entry || entry.isSymbolicLink()) return null;
    path = join(path, entry.name);
  }
  return path;
}

/**
 * Answers a request for a file of the built editor in `root`, for the desktop app and the server alike.
 * @param pageTags Trusted HTML for the head of the page.
 */
export async function appFile(root: string, urlPath: string, pageTags = ''): Promise<Reply> {
  const path = await find(root, urlPath === '/' ? '/index.html' : urlPath).catch(() => null);
  const bytes = path && (await readFile(path).catch(() => null));
  if (!path || !bytes) return reply(404, 'Not found');
  const type = CONTENT_TYPES.get(extname(path)) ?? 'application/octet-stream';
  if (extname(path) !== '.html') return reply(200, bytes, type);
  const nonce = randomBytes(16).toString('base64');
  const tags = `<meta property="csp-nonce" nonce="${nonce}">${pageTags}`;
  return reply(
    200,
    bytes.toString().replace('</head>', () => `${tags}</head>`),
    type,
    nonce,
  );
}
