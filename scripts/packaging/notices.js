import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { licenceNotices } from '../licence-notices.js';
import { ROOT } from '../project.js';
import { shippedPackages } from './shipped-packages.js';

export const NOTICES_PATH = 'dist/THIRD-PARTY-NOTICES.txt';

/** A list of what may ship, so that an unknown or missing licence stops the build as GPL and AGPL do. */
const PERMITTED = ['0BSD', 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC', 'MIT', 'OFL-1.1'];

/** Packages that offer a choice of licences, with the one that Tickworks takes, and where their source is. */
const TAKEN_UNDER = new Map([['elkjs', { licence: 'EPL-2.0', source: 'https://github.com/kieler/elkjs' }]]);

/**
 * The licences of all that ships. Throws if one of them is not permitted.
 * @param {string} root
 * @returns {string}
 */
export function notices(root) {
  const packages = shippedPackages(root);
  for (const { name, version, license } of packages.map(({ manifest }) => manifest)) {
    if (PERMITTED.includes(license) || String(license).split(' OR ').includes(TAKEN_UNDER.get(name)?.licence)) continue;
    throw new Error(`${name} ${version} may not ship: its licence is ${license}, not one of ${PERMITTED.join(', ')}.`);
  }
  return `Tickworks includes parts of the software below.
The desktop app also includes Electron: see LICENSE.electron.txt and LICENSES.chromium.html.
${[...TAKEN_UNDER].map(([name, { licence, source }]) => `${name} is used unchanged, under ${licence}. Its source is at ${source}.`).join('\n')}

${licenceNotices(packages.map(({ folder }) => folder.replaceAll(sep, '/')))}
`;
}

export function writeNotices() {
  const path = join(ROOT, NOTICES_PATH);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, notices(ROOT));
}
