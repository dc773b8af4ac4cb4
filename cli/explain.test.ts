import { afterAll, expect, it } from 'vitest';
import { buildCommand } from './testing/command.ts';

const command = await buildCommand();
afterAll(() => command.remove());

const file = (rate) =>
  command.file('line.json', {
    nodes: [
      { id: 's', kind: 'supply', settings: { rate: 64 } },
      { id: 'load', kind: 'sink', label: 'Press', settings: { rate: 48 } },
    ],
    links: [{ from: 's', to: 'load', carries: 'energy', rate }],
  });

it('names the root cause, what it holds up, and the fixes that helped', async () => {
  const { code, stdout } = await command.run('explain', file(32), '--fixes');
  expect([code, ...stdout.split('\n')]).toEqual([
    0,
    'Problems at 2:00.0 (tick 2400)',
    '  1. The cable from Supply to Press carries 32 of the 48 E/t needed.',
    '     Press gets 32 of the 48 E/t needed. The cable from Supply to Press carries no more than that.',
    '     Fix: Raise its rate to 48 E/t. Press gets 100% of what it needs, up from 67%.',
    '     Fix: Use a 128 E/t cable. Press gets 100% of what it needs, up from 67%.',
    '',
  ]);
});

it('says so when nothing is wrong', async () => {
  expect((await command.run('explain', file(48), '--ticks', '10s')).stdout).toBe('No problems at 0:10.0 (tick 200).\n');
});
