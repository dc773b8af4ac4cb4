import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} path Relative to the project's root.
 * @returns {Record<string, unknown>}
 */
export function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
}

/**
 * The script behind a package's command. Running it with Node needs no shell on any system.
 * @param {string} packageName
 * @param {string} command
 * @returns {string}
 */
export function toolPath(packageName, command) {
  const folder = join('node_modules', packageName);
  return join(ROOT, folder, readJson(join(folder, 'package.json')).bin[command]);
}

/**
 * Runs a step in the project's root. If it fails, this process ends with its exit code.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} args
 */
export function runTool(packageName, command, args) {
  run(process.execPath, [toolPath(packageName, command), ...args]);
}
