import { describe, expect, it } from 'vitest';
import { field } from '../kinds/api/field.ts';
import { createRegistry } from '../kinds/built-in/index.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import { describeProblem, readScenario } from './read.ts';
import { EXAMPLE_FILES, fileOf, opened, problemsIn, scenarioOf } from './testing/files.ts';
import { migrate } from './text/migrations.ts';
import { readValue } from './values/read-value.ts';
import { writeScenario } from './write.ts';

const PAIR = [
  { id: 'a', kind: 'battery' },
  { id: 'b', kind: 'battery' },
];
const LINK = { from: 'a', to: 'b', carries: 'energy' };
const one = (kind, settings) => ({ nodes: [{ id: 'n', kind, settings }] });
const event = (parts) => ({ nodes: PAIR, links: [LINK], events: [{ tick: 1, ...parts }] });

describe('reading a scenario', () => {
  it.each(EXAMPLE_FILES)('opens %s without a warning', (_name, text) => {
    expect(opened(text).warnings).toEqual([]);
  });

  it('fills in the lists that a file leaves out', () => {
    expect(scenarioOf({})).toEqual({ format: 'tickworks', version: 1, nodes: [], links: [], events: [], checks: [] });
  });

  it('names unnamed links by their ends, passing over ids that are taken', () => {
    const { links } = scenarioOf({ nodes: PAIR, links: [LINK, LINK, { ...LINK, id: 'a->b#2' }] });
    expect(links.map(({ id }) => id)).toEqual(['a->b', 'a->b#3', 'a->b#2']);
  });

  it('gives all the mistakes at once, each with its line, column and node', () => {
    const text = [
      '{ "format": "tickworks", "version": 1, "nodes": [',
      '  { "id": "a", "kind": "batery" },',
      '  { "id": "big", "kind": "battery", "settings": { "Capacity": -5 } },',
      '  { "kind": "tank" }],',
      '  "links": [{ "from": "a", "to": "bug", "carries": "energy" }] }',
    ].join('\r\n');
    const problems = problemsIn(text);
    expect(problems.map((problem) => describeProblem('f.json', problem))).toEqual([
      'f.json, line 2, column 24: node "a", kind: There is no kind "batery". Did you mean "battery"?',
      'f.json, line 3, column 63: node "big", settings.capacity: -5 is too small; the least is 0.',
      'f.json, line 4, column 3: node 3: "id" is missing.',
      'f.json, line 5, column 34: link "a->bug", to: There is no node "bug". Did you mean "big"?',
    ]);
    expect(problems.map(({ node, link }) => node ?? link)).toEqual(['a', 'big', undefined, 'a->bug']);
  });

  it.each([
    [one('battery', { capacity: '1,000' }), 'could mean 1000 or 1'],
    [one('battery', { capacity: 2 ** 53 }), 'too large'],
    [one('battery', { capacity: 1.5 }), 'not a whole number'],
    [one('battery', { energy: 9, capacity: 5 }), 'settings.energy: 9 E is more than the capacity'],
    [one('battery', { share: 'fairr' }), 'Did you mean "fair"?'],
    [one('battery', { maxInsert: 1, max_insert: 2 }), 'given twice'],
    [one('tank', { capacity: 2e11 }), 'too large or too fine'],
    [one('tank', { amount: 1 / 3 }), 'a fraction such as "1/3"'],
    [one('generator', { fuel: { item: 'cole' } }), 'does not burn. Did you mean "minecraft:coal"?'],
    [one('generator', { fuel: 'coal' }), 'with keys such as "item" and "count"'],
    [one('furnace', { variant: 'blasts' }), 'Did you mean "blast"?'],
    [one('sink', { carries: 'steam', rate: '1/3' }), 'Use one of: energy, fluid, heat, item.'],
    [{ nodes: [PAIR[0], PAIR[0]] }, 'An earlier node has the id "a"'],
    [{ nodes: PAIR, links: [{ ...LINK, carries: 'fluid' }] }, '"a" never gives fluid'],
    [{ extra: { deep: [1e300] } }, 'extra.deep[0]: 1e+300 is too large'],
    [event({ node: 'a', set: { capacity: -1 } }), 'event 1 on "a", set.capacity: -1 is too small'],
    [event({ node: 'a', set: { energy: 50_000 } }), 'more than the capacity'],
    [event({ link: 'a->c', set: {} }), 'Did you mean "a->b"?'],
    [event({ node: 'a', link: 'a->b', set: {} }), 'either "node" or "link"'],
    [event({ node: 'a', set: {}, tick: 0 }), 'the least is 1'],
    [{ ...one('sink'), events: [{ tick: 1, node: 'n', set: { carries: 'heat' } }] }, 'cannot change what'],
    [{ checks: [{ tick: 1, path: ['tick'] }] }, 'needs "equals"'],
    [{ recipes: [{ id: 'r', ticks: 1, outputs: [{ fluid: 'water' }] }] }, 'recipe "r", outputs[0]: A fluid needs'],
    [{ fuels: [{ item: 'peat', burnTime: 'x' }], ...one('burner', { fuel: { item: 'peat' } }) }, 'burnTime'],
    [{ version: 0 }, 'version: 0 is too small'],
    [{ format: 'other' }, 'not a Tickworks scenario'],
  ])('refuses %j with one message', (parts, words) => {
    expect(problemsIn(fileOf(parts)).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });

  it('judges each event by the settings that earlier ticks leave, with null for the default', () => {
    const fill = { tick: 2, node: 'n', set: { energy: '1k' } };
    const parts = {
      ...one('battery', { capacity: 5 }),
      events: [fill, { tick: 1, node: 'n', set: { capacity: null } }],
    };
    expect(scenarioOf(parts).events.map(({ set }) => set)).toEqual([{ energy: 1000 }, { capacity: null }]);
  });

  it('warns of unknown keys by name at every depth, and keeps them through a save', () => {
    const settings = { capacty: 5, fuel: { item: 'coal', grade: { a: [1] } } };
    const { scenario, warnings } = opened(fileOf({ mentions: 'x', ...one('generator', settings) }));
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('"mentions" is unknown'),
      expect.stringMatching(/"capacty" is unknown.*Did you mean "capacity"/),
      expect.stringContaining('"grade" is unknown'),
    ]);
    const saved = JSON.parse(writeScenario(scenario));
    expect(saved.mentions).toBe('x');
    expect(saved.nodes[0].settings).toEqual({ capacty: 5, fuel: { item: 'minecraft:coal', grade: { a: [1] } } });
  });

  it('warns of a repeated key, a setting of another medium, and a name that leads nowhere', () => {
    const text = fileOf({
      name: 'x',
      nodes: [...PAIR, { id: 's', kind: 'switch', settings: { comparator: { node: 'ghost' } } }],
      links: [{ ...LINK, filter: [] }],
    });
    expect(opened(text.replace('"name"', '"name": "y", "name"')).warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('"name" is given twice'),
      expect.stringContaining('There is no node "ghost"'),
      expect.stringContaining('"filter" does not apply to energy'),
    ]);
  });

  it('treats __proto__ as an ordinary id and key', () => {
    const text = `{"format": "tickworks", "version": 1, "__proto__": {"seed": 4}, "nodes": [
      {"id": "__proto__", "kind": "battery", "settings": {"__proto__": {"capacity": 1}, "constructor": 2}}]}`;
    const { scenario } = opened(text);
    expect(scenario.seed).toBeUndefined();
    expect(scenario.nodes[0].settings?.capacity).toBeUndefined();
    expect(JSON.stringify(JSON.parse(writeScenario(scenario)))).toBe(
      '{"format":"tickworks","version":1,"nodes":[{"id":"__proto__","kind":"battery","settings":{"__proto__":{"capacity":1},"constructor":2}}],"__proto__":{"seed":4}}',
    );
  });

  it('refuses a newer version by name, and says nothing else about it', () => {
    expect(problemsIn(fileOf({ version: 2, nodes: 'new shape' }))).toMatchObject([
      { newerVersion: 2, line: 3, message: expect.stringContaining('format version 2') },
    ]);
  });

  it('applies the migrations after the version of the file, in order', () => {
    const step = (name) => ({ name, migrate: (data) => ({ ...data, name: data.name + name }) });
    const migrated = migrate({ format: 'tickworks', version: 2, name: '' }, ['a', 'b', 'c'].map(step));
    expect(migrated).toEqual({ format: 'tickworks', version: 4, name: 'bc' });
  });

  it('reads the kinds of the registry that it is given', () => {
    const registry = createRegistry();
    registry.addKind({ ...registry.kind('module'), id: 'lamp' });
    expect(readScenario(fileOf(one('lamp')), { registry }).ok).toBe(true);
    expect(readScenario(fileOf(one('lamp'))).ok).toBe(false);
  });
});

describe('reading one field', () => {
  const whole = field.whole('Rate', { unit: 'E/t' });
  const amount = field.fluidAmount('Rate', { perTick: true });

  it.each([
    [whole, '40k', 40_000],
    [whole, '1 000', 1000],
    [whole, '1e3', 1000],
    [whole, '640/s', 32],
    [whole, ' ', undefined],
    [amount, '1,5', 1.5],
    [amount, '1 1/2', '3/2'],
    [amount, '250mb', 0.25],
    [amount, '2 Bottles', '2/3'],
    [amount, '2 B/s', 0.1],
    [field.number('Heat', {}), '162.', 162],
    [field.filter('Only', { of: 'item' }), 'Iron Ingot, #planks', ['minecraft:iron_ingot', '#minecraft:planks']],
  ])('reads case %# as a file would', (described, typed, value) => {
    expect(readValue(described, typed, catalogOf({}))).toEqual({ ok: true, value });
  });

  it('gives the reason for a refusal', () => {
    expect(readValue(whole, '-3', catalogOf({}))).toEqual({ ok: false, reason: '-3 is too small; the least is 0.' });
  });
});
