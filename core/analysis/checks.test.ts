import { expect, test } from 'vitest';
import { runChecks } from './checks.ts';

/** A battery that gains 10 E a tick, beside a tank that stands still. */
function fakeRun() {
  return {
    tick: 0,
    advance(ticks) {
      this.tick += ticks;
    },
    report() {
      return {
        tick: this.tick,
        nodes: {
          bat: { status: 'charging', energy: this.tick * 10 },
          tank: { status: 'idle', fluids: { 'minecraft:water': '1/3' } },
        },
        links: { 'a->b': { moved: '1/4', overloaded: false } },
        ledger: { energy: { initial: 0, made: 50, used: 0, lost: 0, stored: 50 } },
      };
    },
  };
}

const failureOf = (path, comparison) =>
  runChecks([{ tick: 5, path: path.split('.'), ...comparison }], fakeRun())[0].failure;

test.each([
  ['nodes.bat.energy', { equals: 50 }],
  ['nodes.bat.energy', { atLeast: 50, atMost: '1k' }],
  ['nodes.bat.status', { equals: 'Charging' }],
  ['nodes.tank.fluids.water', { equals: '1 bottle' }],
  ['nodes.tank.fluids.minecraft:water', { atLeast: 0.3333, atMost: '334 mB' }],
  ['nodes.tank.fluids.lava', { equals: '0 mB' }],
  ['nodes.bat.items.coal', { equals: 0 }],
  ['links.a->b.moved', { equals: 0.25 }],
  ['links.a->b.overloaded', { equals: false }],
  ['ledger.coal.used', { equals: 0 }],
])('%s satisfies %j', (path, comparison) => {
  expect(failureOf(path, comparison)).toBeUndefined();
});

test.each([
  ['nodes.bat.energy', { equals: 51 }, 'expected 51, got 50'],
  ['nodes.bat.energy', { atLeast: 0, atMost: 49 }, 'expected at most 49, got 50'],
  ['nodes.bat.energy', { equals: 'lots' }, '"lots" is not a number'],
  ['nodes.bat.energy', {}, 'it needs equals, atLeast or atMost'],
  ['nodes.tank.fluids.water', { equals: 1 / 3 }, 'expected 0.3333333333333333, got 1/3'],
  ['links.a->b.overloaded', { equals: 0 }, 'expected 0, got false'],
  ['nodes.bat.status', { atLeast: 1 }, 'atLeast needs an amount, but the value is charging'],
  ['nodes.batt.items.coal', { equals: 0 }, 'there is no node "batt". Did you mean "bat"?'],
  ['nodes.__proto__.items.coal', { equals: 0 }, 'there is no node "__proto__", only bat, tank'],
  ['nodes.bat.enrgy', { equals: 0 }, 'nodes.bat has no "enrgy". Did you mean "energy"?'],
  ['ledger.enrgy.lost', { equals: 0 }, 'ledger has no "enrgy". Did you mean "energy"?'],
  ['ledger.coal.usd', { equals: 0 }, 'ledger.coal has no "usd". Did you mean "used"?'],
  ['nodes.tank.fluids', { equals: 0 }, 'nodes.tank.fluids is a group of values; add the key of one'],
  ['nodes.bat.energy.now', { equals: 0 }, 'nodes.bat.energy is one value, with no "now" in it'],
])('%s fails %j with a reason', (path, comparison, reason) => {
  expect(failureOf(path, comparison)).toBe(reason);
});

test('checks may be listed in any order, and each sees its own tick', () => {
  const checks = [9, 0, 4, 9].map((tick) => ({ tick, path: ['nodes', 'bat', 'energy'], equals: tick * 10 }));
  expect(runChecks(checks, fakeRun())).toEqual(checks.map((check) => ({ check })));
});
