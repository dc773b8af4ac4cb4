import { describe, expect, it } from 'vitest';
import { simulate } from '../testing/build-scenario.ts';

const used = (report, ...ids) => ids.map((id) => report.nodes[id].used);

describe('sharing', () => {
  it('rotates left-over units, so that equals never differ by more than one', () => {
    const run = simulate({ s: ['supply', { rate: 10 }], a: ['sink'], b: ['sink'], c: ['sink'] }, ['s a', 's b', 's c']);
    expect([1, 2, 3].map((tick) => used(run.at(tick), 'a', 'b', 'c'))).toEqual([
      [4, 3, 3],
      [7, 7, 6],
      [10, 10, 10],
    ]);
  });

  it('serves a higher priority first', () => {
    const run = simulate({ s: ['supply', { rate: 10 }], a: ['sink'], b: ['sink', { rate: 8 }] }, [
      's a',
      ['s b', { priority: 1 }],
    ]);
    expect(used(run.at(1), 'a', 'b')).toEqual([2, 8]);
  });

  it('gives others what two links to one receiver cannot both use', () => {
    const run = simulate({ s: ['supply', { rate: 30 }], a: ['sink', { rate: 10 }], b: ['sink'] }, [
      's a',
      's a',
      's b',
    ]);
    expect(used(run.at(1), 'a', 'b')).toEqual([10, 20]);
  });

  it('holds a limit to the tick’s total over all links', () => {
    const run = simulate({ a: ['supply'], b: ['supply'], bat: ['battery'] }, ['a bat', 'b bat']);
    expect(run.at(1).nodes.bat.energy).toBe(32);
  });

  it('delivers along a chain within one tick, whatever the ids', () => {
    const run = simulate({ z: ['supply'], y: ['junction'], x: ['battery'], w: ['junction'], a: ['sink'] }, [
      'z y',
      'y x',
      'x w',
      'w a',
    ]);
    expect(run.at(1).nodes.a.used).toBe(32);
  });

  it('enters a loop where it is fed, and pushes what follows the loop after it', () => {
    const run = simulate({ s: ['supply'], y: ['junction'], x: ['junction'], b: ['junction'], a: ['sink'] }, [
      's y',
      'y x',
      ['x y', { priority: -1 }],
      'x b',
      'b a',
    ]);
    expect(run.at(1).nodes.a.used).toBe(32);
  });

  it('deals single items in turn', () => {
    const fast = { interval: 1 };
    const run = simulate(
      { s: ['supply', { carries: 'item' }], a: ['sink', { carries: 'item' }], b: ['sink', { carries: 'item' }] },
      [
        ['s a item', fast],
        ['s b item', fast],
      ],
    );
    expect(used(run.at(9), 'a', 'b')).toEqual([5, 4]);
  });

  it('moves one kind of item at a time, the first that the receiver takes, from all its stacks', () => {
    const items = [
      { item: 'dirt', count: 5 },
      { item: 'coal', count: 70 },
      { item: 'stick', count: 3 },
    ];
    const run = simulate({ a: ['chest', { items }], b: ['chest'] }, [
      ['a b item', { rate: 100, filter: ['coal', 'stick'] }],
    ]);
    expect(run.at(8).nodes.b.items).toEqual({ 'minecraft:coal': 70 });
    expect(run.at(9).nodes.b.items).toEqual({ 'minecraft:coal': 70, 'minecraft:stick': 3 });
  });
});

describe('reserves', () => {
  it('share a shortage fairly, and never charge each other', () => {
    const run = simulate(
      {
        hub: ['junction'],
        a: ['battery', { energy: 100 }],
        b: ['battery', { energy: 100 }],
        load: ['sink', { rate: 10 }],
      },
      ['hub a', 'a hub', 'hub b', 'b hub', 'hub load'],
    );
    const { nodes, links } = run.at(10);
    expect([nodes.a.energy, nodes.b.energy, nodes.load.used, links['hub->a'].moved]).toEqual([50, 50, 100, 0]);
  });

  it('give no more than a receiver lacks when two links lead to it', () => {
    const run = simulate({ hub: ['junction'], bat: ['battery', { energy: 100 }], load: ['sink', { rate: 10 }] }, [
      'hub bat',
      'bat hub',
      'hub load',
      'hub load',
    ]);
    expect(run.at(1).nodes.bat.energy).toBe(90);
  });

  it('pass on in the same tick what another link brings them', () => {
    const run = simulate({ z: ['supply', { rate: 10 }], hub: ['junction'], bat: ['battery'], load: ['sink'] }, [
      'z bat',
      'hub bat',
      'bat hub',
      'hub load',
    ]);
    expect(run.at(1).nodes.load.used).toBe(10);
  });
});

describe('links', () => {
  it('carry again once a tripped one is enabled', () => {
    const events = [{ tick: 5, link: 's->a', set: { enabled: true, rate: 50 } }];
    const run = simulate({ s: ['supply', { rate: 50 }], a: ['sink'] }, [['s a', { rate: 32, onOverload: 'trip' }]], {
      events,
    });
    expect(run.at(4).links['s->a']).toEqual({ moved: 32, overloaded: true });
    expect(run.at(6).links['s->a']).toEqual({ moved: 132, overloaded: false });
  });

  it('lose exactly their share over time, and send enough to meet the load', () => {
    const run = simulate({ s: ['supply', { rate: 100 }], a: ['sink', { rate: 7 }] }, [['s a', { loss: 12.5 }]]);
    expect(run.at(1000).ledger.energy).toMatchObject({ made: 7999, used: 7000, lost: 999 });
  });

  it('stop the run rather than round a total', () => {
    const run = simulate({ s: ['supply', { rate: 2 ** 52 }], a: ['sink'], b: ['sink'] }, ['s a', 's b']);
    expect(run.at(1).ledger.energy.made).toBe(2 ** 52);
    expect(() => run.at(2)).toThrow('On tick 2, the total of energy passed');
  });
});

describe('sides', () => {
  it('bar a link, and turn with the node', () => {
    const events = [{ tick: 3, node: 'bat', set: { facing: 'south' } }];
    const run = simulate(
      { s: ['supply'], bat: ['battery', { sides: [{ side: 'left', mode: 'output' }] }] },
      ['s bat'],
      { events },
    );
    expect(run.at(2).nodes.bat.energy).toBe(0);
    expect(run.at(3).nodes.bat.energy).toBe(32);
  });

  it('have limits of their own, shared by the links on them', () => {
    const sides = [
      { side: 'right', limit: 10 },
      { side: 'top', limit: 3 },
    ];
    const run = simulate(
      { s: ['supply', { sides, share: 'ordered' }], a: ['sink', { rate: 6 }], b: ['sink'], c: ['sink'] },
      ['s a', 's b', ['s c', { fromSide: 'up' }]],
    );
    expect(used(run.at(1), 'a', 'b', 'c')).toEqual([6, 4, 3]);
  });
});
