import { afterAll, expect, it } from 'vitest';
import { buildCommand } from './testing/command.ts';

const command = await buildCommand();
afterAll(() => command.remove());

it('sizes a target, confirms it, and writes a factory that runs', async () => {
  const { code, stdout } = await command.run('size', '60 iron ingots a minute', '--out', 'iron.json');
  expect(code).toBe(0);
  expect(stdout).toMatch(/10 +100% +Furnace +Iron Ore → Iron Ingot .*@furnace/);
  expect(stdout).toMatch(/Fuel +Coal +7.5\/min/);
  expect(stdout).toContain('Confirmed: measured 60/min against a target of 60/min');
  const run = await command.run('run', 'iron.json', '--ticks', '1300', '--json');
  expect(JSON.parse(run.stdout).nodes.target.used).toBe(60);
});

it('takes a chosen recipe and a raw input', async () => {
  const use = ['--use', 'iron ingot=tickworks:electric_smelt_iron'];
  const { stdout } = await command.run('size', '1 iron ingot/s', ...use, '--raw', 'raw iron');
  expect(stdout).toMatch(/Raw input +Raw Iron +1\/s\nEnergy +Steady +10 E\/t/);
});

it('prints the most that an input allows as JSON, and the build list as CSV', async () => {
  const { stdout } = await command.run('size', '1 glass/min', '--from', '30 sand/min', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ confirmed: true, targets: [{ perTick: '1/40' }], steps: [{ count: 5 }] });
  const csv = await command.run('size', '6 glass/min', '--also', '6 iron ingots/min', '--csv');
  expect(csv.stdout).toContain('Role,What,Amount\r\nMachine,Furnace,2\r\n');
});

it.each([
  [['1 glass/s', '--cost', 'sand=lots'], 'The cost of Sand must be a number'],
  [['1 glass/s', '--ban', 'magic'], 'There is no recipe "magic".'],
  [['1 iron ore a minute'], 'No recipe makes Iron Ore'],
  [['1 iron ingod a minute'], 'Did you mean "iron ingot"?'],
  [['iron'], 'is not a target'],
  [['1 glass/s', '--use', 'glass=magic'], 'No recipe "magic" makes Glass.'],
  [['1 glass/s', '--fuel', 'sand'], 'Sand does not burn'],
])('refuses %j, saying why', async (args, reason) => {
  expect(await command.run('size', ...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(reason) });
});
