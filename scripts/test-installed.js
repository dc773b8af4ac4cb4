// npm run test:installed [-- pack|git]: installs the package outside the checkout, as a user would, and uses it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { importedPackages } from './packaging/shipped-packages.js';
import { ROOT, readJson, toolPath } from './project.js';

const scratch = mkdtempSync(join(tmpdir(), 'tickworks-installed-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** @type {(cwd: string, program: string, ...args: string[]) => string} */
const outputOf = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Each gives what follows `npm install`. */
const SOURCES = {
  pack() {
    const name = outputOf(ROOT, 'npm', 'pack', '--pack-destination', scratch).trim().split('\n').at(-1);
    return join(scratch, name);
  },
  /** A repository of the files as they are now, committed or not. */
  git() {
    const repository = join(scratch, 'tickworks.git');
    outputOf(scratch, 'git', 'init', '--bare', repository);
    const git = (...args) => outputOf(ROOT, 'git', `--git-dir=${repository}`, `--work-tree=${ROOT}`, ...args);
    git('add', '--all');
    git('-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--no-gpg-sign', '-m', 'Test');
    return `git+${pathToFileURL(repository)}`;
  },
};

/** @param {string} folder */
async function tryCommands(folder) {
  const command = join(folder, 'node_modules/.bin/tickworks');
  const tickworks = (words) => outputOf(folder, command, ...words.split(' '));
  copyFileSync(join(ROOT, 'assets/examples/thin-cable.json'), join(folder, 'plant.tickworks'));

  assert.equal(JSON.parse(tickworks('run plant.tickworks --ticks 40 --json')).tick, 40);
  assert.match(tickworks('check *.tickworks'), /pass/i);
  const sweep = tickworks('sweep plant.tickworks --link hub->thin --setting rate --values 16 32 --ticks 40 --jobs 2');
  assert.match(sweep, /^hub->thin rate,.*\r?\n16,.*\r?\n32,/);

  const server = spawn(command, ['serve', '--port', '0'], { cwd: folder, timeout: 60_000 });
  try {
    let address;
    for await (const line of createInterface(server.stdout)) {
      address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
      if (address) break;
    }
    assert.ok(address, 'serve printed no address');
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
    assert.match((await fetch(new URL(script, address))).headers.get('content-type'), /javascript/);
    assert.match(await (await fetch(new URL('manual/glossary.html', address))).text(), /Hopper/);
  } finally {
    server.kill();
  }
}

/** @param {string} folder */
function tryLibrary(folder) {
  const dist = join(folder, 'node_modules/tickworks/dist');
  const imported = importedPackages(readFileSync(join(dist, 'library/index.js'), 'utf8'));
  assert.deepEqual(imported.sort(), Object.keys(readJson('package.json').dependencies).sort());
  assert.ok(existsSync(join(dist, 'THIRD-PARTY-NOTICES.txt')));

  copyFileSync(join(ROOT, 'scripts/packaging/consumer.ts'), join(folder, 'consumer.ts'));
  const options = ['--strict', '--skipLibCheck', 'false', '--module', 'nodenext', '--target', 'es2022'];
  outputOf(folder, process.execPath, toolPath('typescript', 'tsc'), ...options, 'consumer.ts');
  // The generator makes 10 a tick.
  assert.equal(outputOf(folder, process.execPath, 'consumer.js'), '200\n');
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
  assert.ok(Object.hasOwn(SOURCES, name), `There is no source "${name}". The sources are pack and git.`);
  const started = performance.now();
  const folder = join(scratch, `from ${name}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  outputOf(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', SOURCES[name]());
  await tryCommands(folder);
  tryLibrary(folder);
  console.log(
    `Installed from ${name}: the commands and the library work (${Math.round((performance.now() - started) / 1000)} s)`,
  );
}
