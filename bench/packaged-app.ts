import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Page } from 'playwright-core';
import { playwright } from './playwright.ts';

/** From the project's root. */
export const PACKAGED_FOLDER = 'release/linux-unpacked';
export const PROGRAM_NAME = 'tickworks-desktop';

export interface StartedApp {
  readonly page: Page;
  /** When the process was started, as `Date.now()` gives it. */
  readonly startedAt: number;
  /** All that it wrote to standard error before its page could be reached. */
  readonly log: string;
  stop(): Promise<void>;
}

/** Starts the app as it ships. Its fuses shut the main process to debuggers, so only its page can be driven. */
export async function startPackagedApp(program: string, userData: string, ...args: string[]): Promise<StartedApp> {
  const flags = ['--disable-gpu', '--remote-debugging-port=0', `--user-data-dir=${userData}`];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const startedAt = Date.now();
  const child = spawn(program, [...flags, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: 60_000,
    detached: true,
  });
  const exited = once(child, 'exit');
  let log = '';
  for await (const line of createInterface(child.stderr)) {
    log += `${line}\n`;
    const address = /^DevTools listening on (\S+)/.exec(line)?.[1];
    if (!address) continue;
    child.stderr.resume();
    const [context] = (await playwright().chromium.connectOverCDP(address, { noDefaults: true })).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    const stop = async (): Promise<void> => {
      // The whole group, since its other processes would go on writing to the user-data folder.
      process.kill(-Number(child.pid), 'SIGKILL');
      await exited;
    };
    return { page, startedAt, log, stop };
  }
  throw new Error(`${program} did not start:\n${log}`);
}
