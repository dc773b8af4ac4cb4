import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';

/** Bundles the command into a folder of its own, so that tests never run a stale build. */
export async function buildCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'tickworks-cli-'));
  const output = { entryFileNames: 'tickworks.mjs', chunkFileNames: '[name].mjs' };
  await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    ssr: { noExternal: true },
    build: { ssr: join(import.meta.dirname, '../main.ts'), outDir: join(folder, 'cli'), rolldownOptions: { output } },
  });
  const bin = join(folder, 'cli', output.entryFileNames);
  return {
    /** Writes a scenario, or plain text, where the command runs, and gives back its name. */
    file(name, content) {
      const text =
        typeof content === 'string' ? content : JSON.stringify({ format: 'tickworks', version: 1, ...content });
      writeFileSync(join(folder, name), text);
      return name;
    },
    start: (args, done) => execFile(process.execPath, [bin, ...args], { cwd: folder }, done),
    run(...args) {
      return new Promise((resolve) => {
        this.start(args, (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }));
      });
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}
