import type { Plugin } from 'vitepress';
import packages from './packages.json';

const PACKAGE_NAME = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** Stops the build if the site holds code from a package that `packages.json` does not give to the licence notices. */
export const licensedOnly: Plugin = {
  name: 'licensed-only',
  apply: (_config, { isSsrBuild }) => !isSsrBuild,
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? Object.entries(file.modules) : [],
    );
    for (const [id, { renderedLength }] of modules) {
      const name = PACKAGE_NAME.exec(id)?.[1];
      if (name && renderedLength > 0 && !packages.includes(name)) {
        this.error(`The manual bundles ${name}. Add it to docs/.vitepress/packages.json, so that its licence ships.`);
      }
    }
  },
};
