import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { ROOT, run, toolPath } from './project.js';

/** Outside the editor's folder, which each build of the editor empties. */
const SITE = join(ROOT, 'dist/.manual');
const STAMP = `${SITE}.stamp`;

/** @returns {string} A digest of all that the site is made from. */
function fingerprint() {
  const hash = createHash('sha256');
  for (const path of globSync(['docs/**', 'docs/.vitepress/**', 'package-lock.json'], { cwd: ROOT }).sort()) {
    hash.update(path).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

/** Puts the manual beside the built editor. The site itself is built again only when something in it has changed. */
export function buildManual() {
  const wanted = fingerprint();
  if (!existsSync(SITE) || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
    rmSync(STAMP, { force: true });
    const args = [toolPath('vitepress', 'vitepress'), 'build', 'docs', '--outDir', SITE];
    // Its output is only a banner and a time; progress and errors go to the other stream.
    run(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
    writeFileSync(STAMP, wanted);
  }
  const target = join(ROOT, 'dist/renderer/manual');
  rmSync(target, { recursive: true, force: true });
  cpSync(SITE, target, { recursive: true });
}
