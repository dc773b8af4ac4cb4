import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { buildCommand } from './testing/command.ts';

const command = await buildCommand();
afterAll(() => command.remove());

const FIRST_LIGHT = {
  name: 'First light',
  nodes: [
    { id: 'gen', kind: 'generator', settings: { fuel: { item: 'coal', count: 1 } } },
    { id: 'bat', kind: 'battery' },
  ],
  links: [{ from: 'gen', to: 'bat', carries: 'energy' }],
};
const energyAt400 = (equals) => [{ tick: 400, path: ['nodes', 'bat', 'energy'], equals }];
const good = command.file('good.json', { ...FIRST_LIGHT, checks: energyAt400(4000) });
const wrong = command.file('wrong.json', { ...FIRST_LIGHT, checks: energyAt400(3999) });

describe('run', () => {
  test('prints tables of the nodes, the links and the ledger', async () => {
    const { code, stdout, stderr } = await command.run('run', good, '--ticks', '20s');
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(stdout).toContain('First light, after 400 ticks (0:20.0)');
    expect(stdout).toMatch(/^bat +battery +Charging +4,000 E$/m);
    expect(stdout).toMatch(/^gen->bat +4,000 E +10 E\/t$/m);
    expect(stdout).toMatch(/^energy +0 +4,000 +0 +0 +4,000$/m);
  });

  test('keeps warnings out of the JSON', async () => {
    const file = command.file('extra.json', { ...FIRST_LIGHT, flavour: 'mint' });
    const { code, stdout, stderr } = await command.run('run', file, '--ticks', '400', '--json');
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ tick: 400, links: { 'gen->bat': { moved: 4000, overloaded: false } } });
    expect(stderr).toMatch(/extra\.json.*warning.*flavour/);
  });

  test('prints names as text, whatever they hold', async () => {
    const file = command.file('odd.json', { name: '\x1b[2J', nodes: [{ id: '__proto__', kind: 'battery' }] });
    const { stdout } = await command.run('run', file, '--ticks', '0');
    expect(stdout).toContain('\\u001b[2J, after 0 ticks');
    expect(stdout).toMatch(/^__proto__ +battery/m);
  });

  test('stops with a message when a total would have to round', async () => {
    const file = command.file('vast.json', {
      nodes: [
        { id: 'a', kind: 'supply', settings: { rate: 2 ** 52 } },
        { id: 'b', kind: 'sink' },
      ],
      links: [{ from: 'a', to: 'b', carries: 'energy' }],
    });
    expect(await command.run('run', file, '--ticks', '9')).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^tickworks: vast\.json: [^\n]+\n$/),
    });
  });
});

describe('check', () => {
  test('says which check failed and why, and exits with 1', async () => {
    expect(await command.run('check', wrong, good)).toEqual({
      code: 1,
      stderr: '',
      stdout: [
        'FAIL  wrong.json: 1 of 1 check failed',
        '      tick 400, nodes.bat.energy: expected 3999, got 4000',
        'ok    good.json: 1 check passed\n',
      ].join('\n'),
    });
  });

  test('goes on after a file that cannot be read, and exits with 2', async () => {
    const { code, stdout } = await command.run('check', 'absent.json', wrong);
    expect(code).toBe(2);
    expect(stdout).toContain('FAIL  wrong.json');
  });

  test('keeps its exit code, quietly, when nobody reads its output', async () => {
    const child = command.start(['check', good, good, wrong]);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdout.destroy();
    const [code] = await once(child, 'close');
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
  });
});

test.each([
  [['run', 'absent.json', '--ticks', '1'], /absent\.json/],
  [['run', 'cli', '--ticks', '1'], /cli: it is not a file/],
  [['run', command.file('cut.json', '{\n"format": '), '--ticks', '1'], /cut\.json.*2/],
  [['run', good], /--ticks/],
  [['run', good, '--ticks', '-1'], /negative/],
  [['run', good, '--ticks', '1,000'], /could mean 1000 or 1/],
  [['serve', '--port', '70000'], /at most 65535/],
  [['chek', good], /Did you mean check/],
])('%j exits with 2 and a plain message', async (args, message) => {
  const { code, stdout, stderr } = await command.run(...args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each(['-', '/dev/stdin'])('a scenario can be piped in as %s', async (name) => {
  const text = JSON.stringify({ format: 'tickworks', version: 1, nodes: [{ id: 'Größe', kind: 'battery' }] });
  const stdout = await new Promise((resolve) => {
    const child = command.start(['run', name, '--ticks', '1', '--json'], (_error, output) => resolve(output));
    child.stdin.end(Buffer.from(`\ufeff${text}`, 'utf16le'));
  });
  expect(Object.keys(JSON.parse(stdout).nodes)).toEqual(['Größe']);
});

test('a stream is refused once it passes the limit, without waiting for its end', async () => {
  const stderr = await new Promise((resolve) => {
    const child = command.start(['check', '-'], (_error, _output, errors) => resolve(errors));
    child.stdin.on('error', () => {}).write(Buffer.alloc(101 * 2 ** 20, ' '));
  });
  expect(stderr).toContain('larger than 100 MB');
});

test('--help lists the commands', async () => {
  expect(await command.run('--help')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/ run .* check .* serve /s),
  });
});

describe.each(['testing/cases/flows', 'testing/cases/machines', 'testing/cases/networks', '../assets/examples'])(
  'the scenarios in %s',
  (path) => {
    const folder = join(import.meta.dirname, path);
    const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
    const refused = names.filter((name) => name.startsWith('refuse-'));

    test('pass their checks without a warning', async () => {
      const files = names.filter((name) => !refused.includes(name)).map((name) => join(folder, name));
      const { code, stdout, stderr } = await command.run('check', ...files);
      expect(stdout.split('\n').filter((line) => !line.startsWith('ok '))).toEqual(['']);
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    });

    test.each(refused)('%s is refused, and the message names the cause', async (name) => {
      const file = join(folder, name);
      const { code, stderr } = await command.run('run', file, '--ticks', '1');
      expect(code).toBe(2);
      expect(stderr.replaceAll(file, '')).toContain(JSON.parse(readFileSync(file, 'utf8')).mentions);
    });
  },
);
