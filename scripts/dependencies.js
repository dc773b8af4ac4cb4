import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, readJson, run } from './project.js';

/** @returns {boolean} Whether every direct dependency is there, in its locked version. */
function isInstalled() {
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

export function installMissingDependencies() {
  // A linked folder belongs to another checkout, and "npm ci" would empty it.
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink() || isInstalled()) return;
  console.log('Installing dependencies…');
  // With scripts on, npm would run "prepare", and so build what the caller is about to build.
  const flags = ['--include=dev', '--ignore-scripts', '--global=false', '--no-audit', '--no-fund'];
  run('npm', ['ci', ...flags], { shell: process.platform === 'win32' });
}
