import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SOURCE_FOLDERS = ['assets', 'cli', 'core', 'electron', 'renderer', 'system'];
const SOURCE_FILE = /\.(tsx?|css)$/;
const TEST_FILE = /\.test\.|(^|[\\/])testing[\\/]/;
const IMPORT = /(?:^(?:import|export|\}).* from |^@?import |\bimport\()['"]((?:@[\w.-]+\/)?\w[\w.-]*)['"/]/gm;
/** The bundler writes a few helpers of its own into what it builds, but none of its dependencies. */
const BUNDLERS = ['vite', 'rolldown'];
/** Lists all that the manual's site bundles, which its build checks. The rest of VitePress only builds the site. */
const MANUAL_PACKAGES = 'docs/.vitepress/packages.json';

/**
 * @param {string} code
 * @returns {string[]} The packages that it imports, without Node's own modules.
 */
export function importedPackages(code) {
  return [...new Set([...code.matchAll(IMPORT)].map(([, name]) => name))];
}

/**
 * @param {string} name
 * @param {string} from The folder of whatever imports it.
 * @returns {string}
 */
function folderOf(name, from) {
  for (let folder = from; ; folder = dirname(folder)) {
    const candidate = join(folder, 'node_modules', name);
    if (existsSync(candidate)) return candidate;
    if (folder === dirname(folder)) throw new Error(`The package "${name}" is imported, but not installed.`);
  }
}

/**
 * Every package that the product's source imports, with all that those depend on: no less than any bundle holds.
 * @param {string} root
 * @returns {{ folder: string, manifest: Record<string, unknown> }[]}
 */
export function shippedPackages(root) {
  const found = new Map();
  const add = (name, from, withDependencies = true) => {
    // Electron brings its own notices, and types are not shipped.
    if (name === 'electron' || name.startsWith('@types/')) return;
    const folder = folderOf(name, from);
    if (found.has(folder)) return;
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    found.set(folder, { folder, manifest });
    if (withDependencies) for (const dependency of Object.keys(manifest.dependencies ?? {})) add(dependency, folder);
  };
  for (const folder of SOURCE_FOLDERS.map((name) => join(root, name)).filter(existsSync)) {
    for (const file of readdirSync(folder, { recursive: true })) {
      if (!SOURCE_FILE.test(file) || TEST_FILE.test(file)) continue;
      for (const name of importedPackages(readFileSync(join(folder, file), 'utf8'))) add(name, root);
    }
  }
  const list = join(root, MANUAL_PACKAGES);
  const inManual = existsSync(list) ? JSON.parse(readFileSync(list, 'utf8')) : [];
  for (const name of [...BUNDLERS, ...inManual]) add(name, root, false);
  return [...found.values()].sort((first, second) => first.manifest.name.localeCompare(second.manifest.name, 'en'));
}
