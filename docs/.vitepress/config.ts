import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { CONTENTS } from './contents.ts';
import { withoutInlineCode } from './inline-code.ts';
import { licensedOnly } from './licensed-only.ts';
import { relocatable } from './relocatable.ts';

/** Files that pages link to, which are neither pages nor pictures. */
const ATTACHMENTS = ['scenario.schema.json', 'examples/extend.js'];

export default defineConfig({
  title: 'Tickworks manual',
  description: 'How to build, run, understand and teach with a factory in Tickworks.',
  lang: 'en',
  base: './',
  head: [['link', { rel: 'icon', href: './icon.png' }]],
  // The app's content policy admits no inline script or style, which each of the next three would otherwise make.
  metaChunk: true,
  appearance: { disableTransition: false },
  transformHtml: (html, _file, { siteConfig }) => withoutInlineCode(html, siteConfig.outDir),
  markdown: {
    // Colours would be inline styles too. An empty answer leaves the code as plain text.
    highlight: () => '',
    // Braces in a page are text, as they are wherever else it is read.
    attrs: { disable: true },
  },
  vite: { plugins: [relocatable, licensedOnly], build: { target: 'chrome114', assetsInlineLimit: 0 } },
  buildEnd({ srcDir, outDir }) {
    for (const file of ATTACHMENTS) cpSync(join(srcDir, file), join(outDir, file));
    cpSync(join(srcDir, '../packaging/icons/64x64.png'), join(outDir, 'icon.png'));
  },
  themeConfig: {
    logo: { src: '/icon.png', alt: '' },
    sidebar: CONTENTS,
    search: { provider: 'local', options: { detailedView: true } },
  },
});
