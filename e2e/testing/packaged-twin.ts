import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, FuseVersion, flipFuses } from '@electron/fuses';
import { PACKAGED_FOLDER, PROGRAM_NAME } from '../../bench/packaged-app.ts';
import { ROOT } from '../../scripts/project.js';

const TWIN_FOLDER = join(ROOT, 'release/test-twin');
export const TWIN_PROGRAM = join(TWIN_FOLDER, PROGRAM_NAME);

let made: Promise<unknown> | undefined;

/** Playwright reaches the main process by `--inspect`, so it gets a copy of the packaged app with that one fuse on. */
export function makeTwin(): Promise<unknown> {
  if (made) return made;
  rmSync(TWIN_FOLDER, { recursive: true, force: true });
  cpSync(join(ROOT, PACKAGED_FOLDER), TWIN_FOLDER, { recursive: true });
  made = flipFuses(TWIN_PROGRAM, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true });
  return made;
}
