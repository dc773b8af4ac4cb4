import { execFileSync } from 'node:child_process';

/** Runs one of `PROBES` in a fresh process, so that its memory and its compiled code are its own. */
export function apart<Result>(probe: string, ...args: (string | number)[]): Result {
  const command = ['--expose-gc', process.argv[1], '--probe', probe, ...args.map(String)];
  return JSON.parse(
    execFileSync(process.execPath, command, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
  );
}
