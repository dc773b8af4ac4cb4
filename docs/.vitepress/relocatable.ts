import type { Plugin } from 'vitepress';

/**
 * VitePress expects to be told its address when it is built, but the web build may be copied to any folder of a host.
 * All pages are in one folder, so the script that loads them can take that folder from the page's own address.
 */
export const relocatable: Plugin = {
  name: 'relocatable',
  enforce: 'pre',
  // Vite would write a picture's address in the HTML from the root of the host.
  config: () => ({ experimental: { renderBuiltUrl: (file, { ssr }) => (ssr ? `./${file}` : { relative: true }) } }),
  transform(code, id, options) {
    if (options?.ssr || !id.endsWith('vitepress/dist/client/app/utils.js')) return undefined;
    return (
      code
        .replaceAll('import.meta.env.BASE_URL', "new URL('.', location.href).pathname")
        // The search asks for a page by its name alone, and the router by its whole path.
        .replace('.slice(base.length)', ".split('/').pop()")
    );
  },
};
