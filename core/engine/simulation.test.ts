import { describe, expect, it } from 'vitest';
import { scenarioOf, simulate } from '../testing/build-scenario.ts';

describe('an edit during a run', () => {
  it('keeps the state of the other nodes', () => {
    const gen = ['generator', { fuel: { item: 'coal', count: 1 } }];
    const run = simulate({ gen, bat: ['battery'] }, ['gen bat']);
    run.at(100);
    run.edit(scenarioOf({ gen, bat: ['battery'], load: ['sink', { rate: 4 }] }, ['gen bat', 'bat load']));
    const { nodes, links } = run.at(500);
    expect([nodes.bat.energy, nodes.load.used, links['gen->bat'].moved]).toEqual([2400, 1600, 4000]);
  });

  it('enters removed stock as lost and added stock as made', () => {
    const run = simulate({ a: ['battery', { energy: 500 }], b: ['battery', { energy: 70 }] });
    run.at(1);
    run.edit(scenarioOf({ a: ['battery', { energy: 800 }] }));
    expect(run.report().ledger.energy).toEqual({ initial: 570, made: 300, used: 0, lost: 70, stored: 800 });
  });

  it('stays exact when it brings in a finer fluid unit', () => {
    const run = simulate({ p: ['pump', { rate: '1/3' }], t: ['tank'] }, ['p t fluid']);
    run.at(1);
    run.edit(scenarioOf({ p: ['pump', { rate: '1/7' }], t: ['tank'] }, ['p t fluid']));
    expect(run.at(2).nodes.t.fluids).toEqual({ 'minecraft:water': '10/21' });
  });

  it('leaves alone what an event set, unless it sets that itself', () => {
    const events = [{ tick: 1, node: 's', set: { rate: 5 } }];
    const run = simulate({ s: ['supply'], a: ['sink'] }, ['s a'], { events });
    run.at(1);
    run.edit(scenarioOf({ s: ['supply', { share: 'even' }], a: ['sink'] }, ['s a'], { events }));
    expect(run.at(2).nodes.a.used).toBe(10);
    run.edit(scenarioOf({ s: ['supply', { rate: 100 }], a: ['sink'] }, ['s a'], { events }));
    expect(run.at(3).nodes.a.used).toBe(110);
  });
});

describe('events', () => {
  it('may shrink a store below its starting stock', () => {
    const events = [{ tick: 1, node: 'bat', set: { capacity: 400 } }];
    const { ledger } = simulate({ bat: ['battery', { energy: 1000 }] }, [], { events }).at(1);
    expect(ledger.energy).toMatchObject({ lost: 600, stored: 400 });
  });

  it('apply as listed, and a lowered capacity loses the excess', () => {
    const events = [
      { tick: 2, node: 's', set: { rate: 1 } },
      { tick: 2, node: 's', set: { rate: 0 } },
      { tick: 2, node: 'bat', set: { capacity: 20 } },
    ];
    const { ledger } = simulate({ s: ['supply'], bat: ['battery'] }, ['s bat'], { events }).at(2);
    expect(ledger.energy).toMatchObject({ made: 32, lost: 12, stored: 20 });
  });
});

describe('power', () => {
  const mains = (settings) => ['source', { fuelFree: true, ...settings }, { position: { x: 0, y: 0 } }];
  const lampAt = (x) => ['module', {}, { position: { x, y: 0 } }];

  it('neither reaches nor crosses a node outside the radius', () => {
    const run = simulate({ s: mains({ radius: 2 }), a: lampAt(80), b: lampAt(81), c: lampAt(40) }, [
      's a power',
      'a b power',
      'b c power',
    ]);
    expect(['a', 'b', 'c'].map((id) => run.at(1).nodes[id].powered)).toEqual([true, false, false]);
  });

  it('does not add the limits of two sources', () => {
    const run = simulate({ s: mains({ limit: 1 }), t: mains({ limit: 1 }), a: ['module'], b: ['module'] }, [
      's a power',
      'a b power',
      'b t power',
    ]);
    expect([run.at(1).nodes.s.status, run.at(1).nodes.t.status]).toEqual(['overloaded', 'overloaded']);
  });

  it('does not cross another source', () => {
    const run = simulate({ s: mains(), t: mains({ on: false }), a: ['module'], b: ['module'] }, [
      's a power',
      'a t power',
      't b power',
    ]);
    expect(run.at(1).nodes.b.powered).toBe(false);
  });

  it('keeps the latch, and spends no fuel, when switched on while still over the limit', () => {
    const run = simulate({ s: ['source', { limit: 0, fuel: { item: 'stick', count: 2 } }], a: ['module'] }, [
      's a power',
    ]);
    run.at(1);
    run.operate({ node: 's', set: { on: true } });
    expect(run.at(5000).nodes.s).toMatchObject({ status: 'overloaded', on: false, items: { 'minecraft:stick': 1 } });
  });
});
