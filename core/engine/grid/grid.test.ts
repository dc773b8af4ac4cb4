import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulate } from '../../testing/build-scenario.ts';
import { plainGrid } from './testing/plain-grid.ts';

const junctions = (names, settings = {}) =>
  Object.fromEntries(names.split(' ').map((id) => [id, ['junction', settings]]));
const tie = (ends, settings = {}) => [ends, { twoWay: true, ...settings }];
const moved = ({ links }) => Object.fromEntries(Object.entries(links).map(([id, link]) => [id, link.moved]));
const overloaded = ({ links }) => Object.keys(links).filter((id) => links[id].overloaded);
const sum = (list) => list.reduce((total, each) => total + each, 0);

describe('a grid', () => {
  const ring = (near, load) =>
    simulate({ ...junctions('a b c d'), feed: ['supply', { rate: 100 }], load: ['sink', { rate: load }] }, [
      'feed a',
      tie('b a', { rate: near }),
      tie('a d'),
      tie('c d'),
      tie('b c'),
      'b load',
    ]);

  it('takes the shortest path, and the long way round only for the rest', () => {
    expect(moved(ring(50, 30).at(10))).toMatchObject({ 'b->a': 300, 'a->d': 0 });
    const report = ring(20, 30).at(10);
    expect(moved(report)).toMatchObject({ 'b->a': 200, 'a->d': 100, 'c->d': 100, 'b->c': 100 });
    expect(overloaded(report)).toEqual([]);
  });

  it('overloads only the cable that limits what is delivered', () => {
    const nodes = {
      ...junctions('a b c'),
      feed: ['supply', { rate: 100 }],
      fed: ['sink', { rate: 10 }],
      short: ['sink', { rate: 30 }],
    };
    const links = ['feed a', tie('a b', { rate: 10 }), tie('c a', { rate: 20 }), 'b fed', 'c short'];
    expect(overloaded(simulate(nodes, links).at(5))).toEqual(['c->a']);
  });

  it('carries on by another path once a cable has tripped', () => {
    const nodes = { ...junctions('a b c'), feed: ['supply', { rate: 100 }], load: ['sink', { rate: 30 }] };
    const run = simulate(nodes, [
      'feed a',
      tie('a b', { rate: 10, onOverload: 'trip' }),
      tie('a c', { rate: 15 }),
      tie('c b'),
      'b load',
    ]);
    expect(run.at(10).nodes.load.used).toBe(25 + 9 * 15);
  });

  it('sends just enough to make up for its losses, and strands nothing', () => {
    const nodes = { ...junctions('a b c'), feed: ['supply', { rate: 100 }], load: ['sink', { rate: 45 }] };
    const report = simulate(nodes, ['feed a', tie('b a', { loss: 10 }), tie('b c', { loss: 10 }), 'c load']).at(900);
    expect(report.nodes).toMatchObject({ load: { used: 40_500 }, b: { energy: 0 }, c: { energy: 0 } });
    expect(Math.abs(report.links['b->a'].moved - 50_000)).toBeLessThanOrEqual(2);
  });

  it('rotates left-over units among its receivers', () => {
    const nodes = { ...junctions('a b'), feed: ['supply', { rate: 10 }], x: ['sink'], y: ['sink'], z: ['sink'] };
    const { x, y, z } = simulate(nodes, ['feed a', tie('a b'), 'a x', 'b y', 'b z']).at(30).nodes;
    expect([x.used, y.used, z.used]).toEqual([100, 100, 100]);
  });

  it.each([
    ['ordered', [8, 3]],
    ['even', [5, 5]],
  ])('shares as its junctions say: %s', (share, used) => {
    const nodes = {
      a: ['junction'],
      b: ['junction', { share }],
      feed: ['supply', { rate: 11 }],
      x: ['sink', { rate: 8 }],
      y: ['sink', { rate: 8 }],
    };
    const { x, y } = simulate(nodes, ['feed a', tie('a b'), 'a x', 'b y']).at(1).nodes;
    expect([x.used, y.used]).toEqual(used);
  });

  it('uses its feeds by intake, wherever they enter', () => {
    const nodes = {
      ...junctions('a b'),
      coal: ['supply', { rate: 99 }],
      hydro: ['supply', { rate: 10 }],
      wind: ['supply', { rate: 5 }],
      load: ['sink', { rate: 20 }],
    };
    const links = ['coal a', ['wind a', { intake: 2 }], ['hydro b', { intake: 1 }], tie('a b'), 'a load'];
    const run = simulate(nodes, links, { events: [{ tick: 101, node: 'wind', set: { rate: 12 } }] });
    expect(moved(run.at(100))).toMatchObject({ 'wind->a': 500, 'hydro->b': 1000, 'coal->a': 500 });
    expect(moved(run.at(200))).toMatchObject({ 'wind->a': 1700, 'coal->a': 500, 'a->load': 4000 });
  });

  it('charges a reserve from surplus and draws on it for the lack, at whichever junctions it is linked', () => {
    const nodes = {
      ...junctions('a b c'),
      feed: ['supply', { rate: 30 }],
      cell: ['battery'],
      load: ['sink', { rate: 20 }],
    };
    const links = ['feed a', tie('a b'), tie('b c'), 'b cell', 'cell c', 'a load'];
    const run = simulate(nodes, links, { events: [{ tick: 101, node: 'feed', set: { rate: 15 } }] });
    expect(moved(run.at(100))).toMatchObject({ 'b->cell': 1000, 'cell->c': 0 });
    expect(moved(run.at(200))).toMatchObject({ 'b->cell': 1000, 'cell->c': 500, 'a->load': 4000 });
  });

  it('draws evenly on equal reserves at one junction, after those of higher intake', () => {
    const cell = ['battery', { energy: 1000 }];
    const nodes = { ...junctions('a b'), x: cell, y: cell, z: cell, load: ['sink', { rate: 25 }] };
    const links = [tie('a b'), 'a x', 'x a', 'a y', 'y a', 'b z', ['z b', { intake: 1 }], 'a load'];
    const { x, y, z } = simulate(nodes, links).at(60).nodes;
    expect([x.energy, y.energy, z.energy]).toEqual([750, 750, 0]);
  });

  it('gives a receiver that it reaches twice no more than its room', () => {
    const nodes = { ...junctions('a b'), feed: ['supply', { rate: 100 }], load: ['sink', { rate: 30 }] };
    const report = simulate(nodes, ['feed a', tie('a b'), ['b load', { rate: 10, priority: 1 }], 'a load']).at(10);
    expect(moved(report)).toMatchObject({ 'b->load': 100, 'a->load': 200 });
  });

  it('keeps to the sides of its junctions', () => {
    const sides = (rule) => ['junction', { sides: [{ side: 'right', ...rule }] }];
    const used = (a) =>
      simulate({ a, b: ['junction'], feed: ['supply'], load: ['sink'] }, [
        'feed b',
        tie('a b'),
        ['a load', { fromSide: 'north' }],
      ]).at(10).nodes.load.used;
    expect([used(sides({ mode: 'output' })), used(sides({ mode: 'input', limit: 7 }))]).toEqual([0, 70]);
  });

  it('carries two fluids, and mixes temperatures only where they meet', () => {
    const water = (temperature) => ['supply', { carries: 'fluid', properties: { temperature } }];
    const nodes = {
      ...junctions('a b c', { carries: 'fluid' }),
      hot: water(360),
      cold: water(280),
      lava: ['supply', { carries: 'fluid', resource: 'lava' }],
      x: ['tank', { filter: ['water'] }],
      y: ['tank', { filter: ['water'] }],
      z: ['tank', { filter: ['lava'] }],
    };
    const links = [
      'hot a fluid',
      'cold b fluid',
      'lava c fluid',
      tie('a b fluid'),
      tie('b c fluid'),
      'a x fluid',
      'b y fluid',
      'a z fluid',
    ];
    const { x, y, z } = simulate(nodes, links).at(10).nodes;
    expect([x, y].map(({ properties }) => properties['minecraft:water'].temperature)).toEqual([360, 280]);
    expect(z.fluids).toEqual({ 'minecraft:lava': '1' });
  });

  it('is refused between anything but two junctions', () => {
    const nodes = { a: ['junction'], cell: ['battery'] };
    expect(() => simulate(nodes, [tie('a cell')])).toThrow('needs a junction at both ends');
    expect(() =>
      simulate(nodes, ['a cell'], { events: [{ tick: 1, link: 'a->cell', set: { twoWay: true } }] }),
    ).toThrow('needs a junction at both ends');
  });
});

describe('on random grids', () => {
  const SIZE = 7;
  const [place, amount, rank] = [fc.nat(SIZE - 1), fc.integer({ min: 1, max: 30 }), fc.nat(2)];
  const grids = fc.record({
    junctions: fc.array(fc.integer({ min: 30, max: 60 }), { minLength: SIZE, maxLength: SIZE }),
    ties: fc
      .tuple(
        fc.array(amount, { minLength: SIZE - 1, maxLength: SIZE - 1 }),
        fc.array(fc.tuple(place, place, amount, fc.boolean()), { maxLength: 6 }),
      )
      .map(([line, more]) => [
        ...line.map((rate, at) => [at, at + 1, rate, true]),
        ...more.filter(([from, to]) => from !== to),
      ]),
    feeds: fc.uniqueArray(fc.tuple(place, amount, rank), { minLength: 1, selector: ([at]) => at }),
    loads: fc.array(fc.tuple(place, amount, rank), { minLength: 1, maxLength: 8 }),
  });
  const forGrids = (test) =>
    fc.assert(fc.property(grids, test), { seed: 12, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) });

  function start({ junctions, ties, feeds, loads }, loss = 0) {
    const named = (prefix, list, node) => list.map((each, index) => [prefix + index, node(each)]);
    const nodes = Object.fromEntries([
      ...named('j', junctions, (rate) => ['junction', { rate }]),
      ...named('feed', feeds, ([, rate]) => ['supply', { rate }]),
      ...named('load', loads, ([, rate]) => ['sink', { rate }]),
    ]);
    return simulate(nodes, [
      ...ties.map(([from, to, rate, twoWay], index) => [`j${from} j${to}`, { id: `tie${index}`, rate, twoWay, loss }]),
      ...feeds.map(([at, , intake], index) => [`feed${index} j${at}`, { intake }]),
      ...loads.map(([at, , priority], index) => [`j${at} load${index}`, { priority }]),
    ]);
  }

  it('each priority gets, and each intake gives, what the plain rules say, in shares as even', () => {
    forGrids((grid) => {
      const { nodes } = start(grid).at(1);
      const got = grid.loads.map((_, index) => nodes[`load${index}`].used);
      const given = grid.feeds.map(([at, rate]) => rate - nodes[`j${at}`].energy);
      const plain = plainGrid(grid);
      const ofRank = (amounts, list, wanted) =>
        amounts.filter((_, index) => list[index][2] === wanted).sort((a, b) => a - b);
      for (const each of [0, 1, 2]) {
        expect(ofRank(got, grid.loads, each)).toEqual(ofRank(plain.got, grid.loads, each));
        expect(sum(ofRank(given, grid.feeds, each))).toBe(sum(ofRank(plain.given, grid.feeds, each)));
      }
    });
  });

  it('a cable is overloaded if a higher rate would deliver more, and none is if no rates would', () => {
    forGrids((grid) => {
      const { links } = start(grid).at(1);
      const delivered = (isWidened) =>
        sum(
          plainGrid({
            ...grid,
            ties: grid.ties.map(([from, to, rate, twoWay], index) => [from, to, isWidened(index) ? 999 : rate, twoWay]),
          }).got,
        );
      const now = delivered(() => false);
      const isHeldBack = delivered(() => true) > now;
      for (const index of grid.ties.keys()) {
        if (delivered((each) => each === index) > now) expect(links[`tie${index}`].overloaded).toBe(true);
        if (!isHeldBack) expect(links[`tie${index}`].overloaded).toBe(false);
      }
    });
  });

  it('with losses, every rate holds, nothing rests on the way, and the ledger balances', () => {
    forGrids((grid) => {
      const { nodes, links, ledger } = start(grid, 17.5).at(20);
      const { made, used, lost, stored } = ledger.energy;
      expect(used + lost + stored).toBe(made);
      expect(used).toBeGreaterThan(0);
      for (const [index, [, , rate]] of grid.ties.entries())
        expect(links[`tie${index}`].moved).toBeLessThanOrEqual(20 * rate);
      for (const at of grid.junctions.keys())
        if (!grid.feeds.some(([fed]) => fed === at)) expect(nodes[`j${at}`].energy).toBe(0);
    });
  });
});
