import assert from 'node:assert/strict';
import { readScenario } from '../core/file/read.ts';
import { LIMITS } from '../core/file/text/limits.ts';
import { figure, type Row, timed } from './row.ts';

const FILLER = 30 * 2 ** 20;

/** Made on demand, so that the other parts' memory figures do not include them. */
const BAD_FILES: Record<string, () => string> = {
  'over 100 MB': () => ' '.repeat(LIMITS.bytes + 1),
  'too many nodes': () => `{"nodes":[${'{"id":"a","kind":"chest"},'.repeat(LIMITS.nodes + 1)}]}`,
  'too deep': () => '['.repeat(FILLER),
  '30 MB of blanks': () => `{${' '.repeat(FILLER)}}`,
  '30 MB of non-breaking spaces': () => `{${'\u00a0'.repeat(FILLER / 2)}}`,
  '30 MB of empty lines': () => `{${'\n'.repeat(FILLER)}}`,
};

export function fileRows(): Row[] {
  return Object.entries(BAD_FILES).map(([name, make]) => {
    const bytes = new TextEncoder().encode(make());
    return { what: `Refusing a file: ${name}`, result: `${figure(timed(() => assert(!readScenario(bytes).ok)))} ms` };
  });
}
