import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { ROOT } from './project.js';

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;
/** A failure sooner than this is taken for a failure to start: a missing library, or a dead display. */
const STARTUP_MS = 10_000;

/** Chromium refuses to start as root with its sandbox on. Nobody else gives it up. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** @returns {boolean} */
export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/**
 * Asks the electron package for its program, which it downloads on first use unless ELECTRON_OVERRIDE_DIST_PATH
 * names a copy. A child process does the asking, to keep a failed download's stack trace off the terminal.
 * @returns {string | undefined}
 */
export function findElectron() {
  const options = { cwd: ROOT, encoding: 'utf8', timeout: DOWNLOAD_TIMEOUT_MS };
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], options);
  const path = status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
  return path && existsSync(path) ? path : undefined;
}

/**
 * Runs the built desktop app until it is closed.
 * @param {string[]} args
 * @param {Record<string, string>} [environment]
 * @returns {Promise<string | undefined>} Why it could not be opened, if so.
 */
export async function runDesktop(args, environment = {}) {
  if (!hasDisplay()) return 'There is no display';
  const electron = findElectron();
  if (!electron) return 'Electron is not available';
  // Some editors' terminals set this variable, which would turn Electron into plain Node.
  const env = { ...process.env, ...environment, ELECTRON_RUN_AS_NODE: undefined };
  const started = performance.now();
  const child = spawn(electron, [...SANDBOX_FLAGS, ROOT, ...args], { env, stdio: 'inherit' });
  const code = await new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  if (code !== 0 && performance.now() - started < STARTUP_MS) return 'Electron could not start';
  process.exitCode = code === 0 ? 0 : 1;
  return undefined;
}
