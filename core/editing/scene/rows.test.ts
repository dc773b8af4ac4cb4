import { describe, expect, it } from 'vitest';
import { EXAMPLE_FILES, opened } from '../../file/testing/files.ts';
import { builtInRegistry } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { scenarioOf } from '../../testing/build-scenario.ts';
import { setNodeSettings } from '../edits/node-settings.ts';
import { placeMissing } from '../layout/layout.ts';
import { productionPlan } from '../layout/testing/production-plan.ts';
import { tanglesIn } from '../layout/testing/tangles.ts';
import { Scene } from './scene.ts';

const drawn = (scenario, more = {}) =>
  new Scene({ scenario: placeMissing(scenario), catalog: catalogOf(scenario), registry: builtInRegistry, ...more });
const rowsOf = (card) => card.look.rows.map(({ port, name }) => `${port.direction} ${name}`);
const endsOf = ({ fromSocket, toSocket }) => [fromSocket.row?.name, toSocket.row?.name];

const recipes = [
  {
    id: 'a:mill',
    name: 'Mill',
    ticks: 20,
    inputs: [{ item: 'a:ore' }],
    outputs: [{ item: 'a:dust' }, { item: 'a:slag' }],
  },
  {
    id: 'a:mix',
    name: 'Mix',
    ticks: 20,
    energy: 2,
    inputs: [{ item: '#a:waste' }, { item: 'a:dust' }, { fluid: 'water', amount: 1 }],
    outputs: [{ item: 'a:paste' }],
  },
];
const tags = [{ id: 'a:waste', values: ['a:slag', 'a:ash'] }];
const nodes = {
  mill: ['machine', { recipe: 'a:mill' }],
  hub: ['junction', { carries: 'item' }],
  mixer: ['machine', { recipe: 'a:mix' }],
};

describe('a card with rows', () => {
  it('has one for each input and output, and is named after its recipe', () => {
    const card = drawn(scenarioOf(nodes, [], { recipes, tags })).cards.get('mixer');
    expect([card.name, ...rowsOf(card)]).toEqual(['Mix', 'in Water', 'in Any Waste', 'in Dust', 'out Paste']);
    expect(new Set(card.sockets.map(({ y }) => y)).size).toBe(5);
  });

  it('meets an old link at the rows of what it carries, through filters, junctions and tags', () => {
    const links = [
      ['mill hub item', { filter: ['a:slag'] }],
      'hub mixer item',
      ['mill mixer item', { filter: ['a:dust'] }],
    ];
    const { wires } = drawn(scenarioOf(nodes, links, { recipes, tags }));
    expect([...wires.values()].map(endsOf)).toEqual([
      ['Slag', undefined],
      [undefined, 'Any Waste'],
      ['Dust', 'Dust'],
    ]);
  });

  it('counts every row that an unfiltered link serves as linked', () => {
    const scene = drawn(scenarioOf(nodes, ['mill mixer item'], { recipes, tags }));
    expect([...scene.linksAt(scene.cards.get('mixer')).keys()].map(({ row }) => row.name).sort()).toEqual([
      'Any Waste',
      'Dust',
    ]);
  });

  it('takes coal at a furnace’s fuel and ore at its input, and tells what comes out', () => {
    const supply = (resource) => ['supply', { carries: 'item', resource }];
    const all = { coal: supply('coal'), ore: supply('raw_iron'), furnace: ['furnace'], chest: ['chest'] };
    const { wires } = drawn(scenarioOf(all, ['coal furnace item', 'ore furnace item', 'furnace chest item']));
    expect([...wires.values()].map(({ toSocket }) => toSocket.port.name)).toEqual(['fuel', 'input', 'item-in']);
    expect(wires.get('furnace->chest').cargo).toEqual(['minecraft:iron_ingot']);
  });

  it('keeps a name of the user’s, but follows the recipe with one that came from a recipe', () => {
    const named = (label) => scenarioOf({ m: ['machine', { recipe: 'a:mill' }, { label }] }, [], { recipes, tags });
    const renamed = (label) => setNodeSettings(named(label), ['m'], { recipe: 'a:mix' }).scenario.nodes[0].label;
    expect([renamed('Mill'), renamed('Old Bess')]).toEqual(['Mix', 'Old Bess']);
  });

  it('ignores an order of inputs that does not fit', () => {
    const ordered = (inputOrder) =>
      rowsOf(
        drawn(scenarioOf({ m: ['machine', { recipe: 'a:mix' }, { inputOrder }] }, [], { recipes, tags })).cards.get(
          'm',
        ),
      );
    expect(ordered([2, 0, 1])).toEqual(['in Dust', 'in Water', 'in Any Waste', 'out Paste']);
    for (const order of [
      [1, 0],
      [0, 0, 1],
      [0, 1, 7],
    ])
      expect(ordered(order)).toEqual(ordered(undefined));
  });
});

describe('links that are not drawn', () => {
  it('are a utility’s, and never one between two machines', () => {
    const scene = drawn(productionPlan(40));
    const tucked = [...scene.wires.values()].filter((wire) => scene.isTucked(wire));
    expect(tucked).toEqual(scene.wiresAt(scene.cards.get('energy')));
    expect(scene.tagsOn(scene.cards.get('n0'))).toMatchObject([{ direction: 'in', other: 'Energy' }]);
  });

  it('are those of a hidden medium', () => {
    const scene = drawn(scenarioOf(nodes, ['mill hub item'], { recipes, tags, hiddenMedia: ['item'] }));
    expect(scene.isTucked(scene.wires.get('mill->hub'))).toBe(true);
  });
});

describe('a subfactory', () => {
  const groups = [
    { id: 'g', collapsed: true, nodes: ['mixer'] },
    { id: 'inner', parent: 'g', nodes: ['mill', 'hub'] },
  ];
  const scenario = scenarioOf({ ...nodes, out: ['chest'] }, ['mill hub item', 'hub mixer item', 'mixer out item'], {
    recipes,
    tags,
    groups,
  });

  it('shows what goes in and out, and what it still lacks, but nothing that stays inside', () => {
    const card = drawn(scenario).cardOf('hub');
    expect(rowsOf(card).sort()).toEqual(['in Ore', 'in Water', 'out Paste']);
    expect(card.sockets.filter(({ row }) => !row).map(({ port }) => port.medium)).toEqual(['energy']);
  });

  it('shows only its members when entered, with the links that leave it as tags', () => {
    const scene = drawn(scenario, { inside: 'g' });
    expect([...scene.cards.keys()]).toEqual(['mill', 'hub', 'mixer']);
    expect(scene.frames.map(({ group }) => group.id)).toEqual(['inner']);
    expect(scene.tagsOn(scene.cards.get('mixer'))).toMatchObject([{ direction: 'out', other: 'Chest' }]);
  });
});

it.each(EXAMPLE_FILES)('draws every link of %s, with room for its label and no card on another', (_, text) => {
  const scene = drawn(opened(text).scenario);
  expect(scene.utilities.size).toBe(0);
  expect(tanglesIn(scene)).toMatchObject({ unlabelled: 0, overlaps: 0 });
});
