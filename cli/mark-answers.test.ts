import { afterAll, beforeAll, expect, it } from 'vitest';
import { buildCommand } from './testing/command.ts';

const factory = (output, rate = 20) => ({
  nodes: [
    { id: 'gen', kind: 'generator', settings: { fuel: { item: 'coal', count: 9 }, output } },
    { id: 'load', kind: 'sink', settings: { rate } },
  ],
  links: [{ from: 'gen', to: 'load', carries: 'energy' }],
});
const lesson = { goals: [{ type: 'works', node: 'load', by: 600 }], locks: [{ node: 'load' }] };

let command: Awaited<ReturnType<typeof buildCommand>>;
beforeAll(async () => {
  command = await buildCommand();
  command.file('lesson.json', { ...factory(10), lesson });
  command.file('set (a) 1.json', { ...factory(20), student: 'Seat 1', start: {} });
  command.file('set (a) 2.json', '{"format": ');
  command.file('set (a) 3.json', { ...factory(10), student: '=1+1', lesson: { goals: [] } });
  command.file('set (a) 4.json', { ...factory(10, 1), student: 'Seat\u001b[2J 4' });
}, 120_000);
afterAll(() => command.remove());

it('marks every answer that a pattern names, past one that cannot be read', async () => {
  const { code, stdout } = await command.run('check', '--lesson', 'lesson.json', 'set (a) *.json');
  const rows = stdout.split('\n').map((line) => line.split(/ {2,}/));
  expect(rows[0]).toEqual(['Goal 1: Keep Sink working until 0:30.']);
  expect(rows.slice(4, 10)).toEqual([
    ['set (a) 1.json', 'Seat 1', 'met', 'pass'],
    ['set (a) 2.json', 'not tried', 'unreadable', expect.stringContaining('set (a) 2.json')],
    ['set (a) 3.json', '=1+1', 'missed', 'fail', 'On the first tick, Sink read “Starved”.'],
    ['set (a) 4.json', 'Seat\\u001b[2J 4', 'not tried', 'fail', '“Rate” of Sink is locked.'],
    [''],
    ['1 of 4 passed'],
  ]);
  expect(code).toBe(2);
});

it('writes CSV in which a name is never a formula', async () => {
  const { code, stdout } = await command.run(
    'check',
    '--lesson',
    'lesson.json',
    '--csv',
    'set (a) 1.json',
    'set*3.json',
  );
  expect(stdout.split('\r\n')).toEqual([
    'file,student,goal 1: Keep Sink working until 0:30.,result,reason',
    'set (a) 1.json,Seat 1,met,pass,',
    `set (a) 3.json,'=1+1,missed,fail,"On the first tick, Sink read “Starved”."`,
    '',
  ]);
  expect(code).toBe(1);
});

it('exits with 0 when all pass', async () => {
  expect((await command.run('check', '--lesson', 'lesson.json', './set*1.json')).code).toBe(0);
});

it.each([
  [['--lesson', 'set (a) 4.json', 'lesson.json'], 'has no lesson with goals'],
  [['--lesson', 'set (a) 1.json', 'lesson.json'], 'is an answer'],
  [['--lesson', 'lesson.json', 'none/*.json'], 'does not exist'],
  [['--csv', 'lesson.json'], 'needs --lesson'],
])('refuses %j', async (args, words) => {
  const { code, stdout, stderr } = await command.run('check', ...args);
  expect([code, stdout + stderr]).toEqual([2, expect.stringContaining(words)]);
});
