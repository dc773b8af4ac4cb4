import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../project.js';
import { shippedPackages } from './shipped-packages.js';

export const NOTICES_PATH = 'dist/THIRD-PARTY-NOTICES.txt';

/** A list of what may ship, so that an unknown or missing licence stops the build as GPL and AGPL do. */
const PERMITTED = ['0BSD', 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC', 'MIT', 'OFL-1.1'];
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/**
 * @param {{ folder: string, manifest: Record<string, unknown> }} shipped
 * @returns {string}
 */
function noticeOf({ folder, manifest: { name, version, license, author } }) {
  if (!PERMITTED.includes(license)) {
    throw new Error(`${name} ${version} may not ship: its licence is ${license}, not one of ${PERMITTED.join(', ')}.`);
  }
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const fallback = `By ${author?.name ?? author ?? 'its authors'}. The package names its licence, and carries no text.`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || fallback}`;
}

/**
 * The licences of all that ships. Throws if one of them is not permitted.
 * @param {string} root
 * @returns {string}
 */
export function notices(root) {
  const head = [
    'Tickworks includes parts of the software below.',
    'The desktop app also includes Electron: see LICENSE.electron.txt and LICENSES.chromium.html.',
  ].join('\n');
  return `${[head, ...shippedPackages(root).map(noticeOf)].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}

export function writeNotices() {
  const path = join(ROOT, NOTICES_PATH);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, notices(ROOT));
}
