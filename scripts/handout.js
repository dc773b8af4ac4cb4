// Writes the template that renderer/features/sharing/share/fill-template.ts puts a scenario into.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundleHandout } from './handout-bundle.js';
import { licenceNotices } from './licence-notices.js';
import { ROOT } from './project.js';

/** Unpacks the program and runs it. The policy admits the two scripts by their hashes, and no other. */
const LOADER = `
(async () => {
  const packed = Uint8Array.from(atob(document.getElementById('packed-program').text), (c) => c.charCodeAt(0));
  const program = document.createElement('script');
  program.id = 'program';
  program.text = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
  document.body.append(program);
})().catch(() => {
  document.getElementById('root').textContent =
    'This handout could not start. It needs Chrome, Edge or Firefox 114, or Safari 16.4, or later.';
});
`;

const hashOf = (text) => createHash('sha256').update(text).digest('base64');

export async function buildHandoutTemplate() {
  const { script, style, modules } = await bundleHandout();
  // Radix's scroll lock writes a style element as it runs, which only a nonce can admit.
  const nonce = hashOf(style);
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${hashOf(LOADER)}' 'sha256-${hashOf(script)}'`,
    `style-src 'nonce-${nonce}'`,
    'worker-src blob:',
    'img-src data: blob:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  const logo = readFileSync(join(ROOT, 'renderer/ui/logo.svg'), 'base64');
  const notices = licenceNotices(modules).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta property="csp-nonce" nonce="${nonce}">
<title>Tickworks</title>
<link rel="icon" href="data:image/svg+xml;base64,${logo}">
<style nonce="${nonce}">${style}</style>
</head>
<body>
<div id="root"><noscript>This handout needs JavaScript. Save it, and open it in a browser.</noscript></div>
<script type="application/json" id="scenario"></script>
<pre id="licences" hidden>${notices}</pre>
<script type="application/gzip" id="packed-program">${gzipSync(script, { level: 9 }).toString('base64')}</script>
<script>${LOADER}</script>
</body>
</html>
`;
  mkdirSync(join(ROOT, 'dist/renderer'), { recursive: true });
  // As text, so that no server adds its own tags to it.
  writeFileSync(join(ROOT, 'dist/renderer/handout-template.txt'), page);
}
