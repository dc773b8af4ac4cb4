import ELK from 'elkjs/lib/elk.bundled.js';
import { describe, expect, it } from 'vitest';
import { Simulation } from '../../engine/simulation.ts';
import { EXAMPLE_FILES, opened, scenarioOf } from '../../file/testing/files.ts';
import { writeScenario } from '../../file/write.ts';
import { builtInRegistry } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { randomScenario } from '../../testing/random-scenario.ts';
import { changeGroups, groupNodes } from '../edits/groups.ts';
import { moveNodes } from '../edits/nodes.ts';
import { Scene } from '../scene/scene.ts';
import { placeMissing } from './layout.ts';
import { clearTallCards, openGroup } from './make-room.ts';
import { productionPlan } from './testing/production-plan.ts';
import { tanglesIn } from './testing/tangles.ts';
import { applyLayout, tidyLayout } from './tidy.ts';

const elk = new ELK();
const tidied = async (scenario) => applyLayout(scenario, await tidyLayout(scenario, (graph) => elk.layout(graph)));
const drawn = (scenario, more = {}) =>
  new Scene({ scenario, catalog: catalogOf(scenario), registry: builtInRegistry, ...more });
const CLEAN = { unrouted: 0, backwards: 0, underCards: 0, unlabelled: 0, overlaps: 0 };
const at = (scenario, id) => scenario.nodes.find((node) => node.id === id).position;

function reportOf(scenario) {
  const simulation = new Simulation(scenario);
  simulation.advance(40);
  return simulation.report();
}

function withGroup(scenario) {
  const ids = scenario.nodes.filter((_, index) => index % 3 === 0).map(({ id }) => id);
  return changeGroups(groupNodes(scenario, new Set(ids)), ['group-1'], { collapsed: true });
}

function powerChain(radius, xs) {
  const kindOf = (id) => (id === 0 ? { kind: 'source', settings: { fuelFree: true, radius } } : { kind: 'module' });
  const nodes = xs.map((x, id) => ({ id, position: { x, y: 0 }, ...kindOf(id) }));
  return scenarioOf({ nodes, links: xs.slice(1).map((_, from) => ({ from, to: from + 1, carries: 'power' })) });
}

describe('tidying the layout', () => {
  it('changes no result, and nor does a collapsed group', async () => {
    const examples = EXAMPLE_FILES.map(([, text]) => opened(text).scenario);
    const random = Array.from({ length: 6 }, (_, seed) => randomScenario(seed));
    for (const scenario of [...examples, ...random].map((each) => placeMissing(each))) {
      const grouped = withGroup(scenario);
      expect(grouped.groups).toHaveLength(1);
      const expected = reportOf(scenario);
      for (const changed of [grouped, await tidied(grouped), await tidied(scenario)])
        expect(reportOf(changed)).toEqual(expected);
    }
  });

  it('stands senders in the order of the sockets that they feed', async () => {
    const scenario = await tidied(opened(new Map(EXAMPLE_FILES).get('plate-works.json')).scenario);
    const scene = drawn(scenario);
    const feeding = scene
      .wiresAt(scene.cards.get('press'))
      .filter(({ to }) => to.id === 'press')
      .toSorted((a, b) => a.end.y - b.end.y);
    const heights = feeding.map(({ from }) => from.y);
    expect(heights).toHaveLength(4);
    expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  });

  it('follows the flow along rails', async () => {
    const scenario = await tidied(opened(EXAMPLE_FILES.find(([, text]) => text.includes('"Outpost"'))[1]).scenario);
    const [depot, outpost] = scenario.nodes.filter(({ kind }) => kind === 'station').map(({ position }) => position);
    expect(outpost).toEqual({ x: depot.x + 320, y: depot.y });
  });

  it('unstacks modules inside their zone', async () => {
    const scenario = powerChain(8, [0, 0, 0, 0, 0]);
    const positions = (await tidied(scenario)).nodes.map(({ position }) => `${position.x},${position.y}`);
    expect(new Set(positions).size).toBe(5);
    expect(reportOf(await tidied(scenario))).toEqual(reportOf(scenario));
  });

  it('leaves outside a zone what was outside it', async () => {
    const scenario = powerChain(20, [0, 300, 2000]);
    expect(reportOf(scenario).nodes[2].powered).toBe(false);
    expect(reportOf(await tidied(scenario))).toEqual(reportOf(scenario));
  });

  it('keeps other nodes out of a group, and cards off notes', async () => {
    const nodes = [...'abcde'].map((id) => ({ id, kind: 'junction', position: { x: 0, y: 0 } }));
    const links = ['ab', 'bc', 'cd', 'de'].map(([from, to]) => ({ from, to, carries: 'energy' }));
    const notes = [{ text: 'Hello', position: { x: 300, y: 0 } }];
    const scenario = await tidied(scenarioOf({ nodes, links, notes, groups: [{ id: 'g', nodes: ['b', 'c'] }] }));
    const xs = [...'abcde'].map((id) => at(scenario, id).x);
    for (const [index, x] of xs.slice(1).entries()) expect(x - xs[index]).toBeGreaterThan(200);
    expect(scenario.notes[0].position.y).toBeLessThan(-50);

    const split = await tidied(scenarioOf({ nodes, links, groups: [{ id: 'g', nodes: ['a', 'e'] }] }));
    const { frames, cardsIn } = drawn(split);
    expect(
      cardsIn(frames[0])
        .map(({ id }) => id)
        .sort(),
    ).toEqual(['a', 'e']);
  });
});

const plan = await tidied(placeMissing(productionPlan(60)));

describe('a tidied plan', () => {
  const scene = drawn(plan);

  it('runs left to right, with every link routed and labelled, and nothing on top of anything', () => {
    expect(tanglesIn(scene)).toMatchObject(CLEAN);
  });

  it('has fewer crossings for having ordered the inputs on its cards', async () => {
    const fixed = (graph) => {
      for (const node of graph.children) node.layoutOptions['elk.portConstraints'] = 'FIXED_POS';
      return elk.layout(graph);
    };
    const unordered = applyLayout(plan, await tidyLayout(plan, fixed));
    expect(tanglesIn(scene).crossings).toBeLessThan(tanglesIn(drawn(unordered)).crossings);
  });

  it('is saved with its routes, and is left alone by a second tidying', async () => {
    const saved = opened(writeScenario(plan));
    expect(saved.warnings).toEqual([]);
    expect(tanglesIn(drawn(saved.scenario))).toEqual(tanglesIn(scene));
    expect(await tidied(plan)).toBe(plan);
  });

  it('routes anew only the links of a card that is moved, and none when all move together', () => {
    const { x, y } = at(plan, 'n3');
    const moved = drawn(moveNodes(plan, new Map([['n3', { x, y: y + 10 }]])));
    const lost = [...scene.wires.values()].filter(({ id, bends }) => bends && !moved.wires.get(id).bends);
    expect(lost).toEqual(scene.wiresAt(scene.cards.get('n3')).filter(({ bends }) => bends));
    const shifted = drawn(plan, { move: { ids: new Set(plan.nodes.map(({ id }) => id)), by: { x: 70, y: 30 } } });
    expect(tanglesIn(shifted)).toMatchObject(CLEAN);
  });

  it('keeps nested groups apart, takes a closed one as one card, and makes room when that is opened', async () => {
    const outer = groupNodes(plan, new Set(['n1', 'n5', 'n6', 'n7', 'n8']));
    const open = await tidied(groupNodes(outer, new Set(['n5', 'n6'])));
    const { frames, cardsIn } = drawn(open);
    expect(frames.map((frame) => cardsIn(frame).length)).toEqual([5, 2]);
    expect(tanglesIn(drawn(open))).toMatchObject({ unrouted: 0, underCards: 0, overlaps: 0 });

    const closed = await tidied(changeGroups(open, ['group-1'], { collapsed: true }));
    expect(tanglesIn(drawn(closed))).toMatchObject({ underCards: 0, overlaps: 0 });
    expect(tanglesIn(drawn(closed, { inside: 'group-1' }))).toMatchObject(CLEAN);
    const reopened = drawn(openGroup(closed, 'group-1', builtInRegistry));
    expect(reopened.cardsIn(reopened.frames[0])).toHaveLength(5);
  });

  it('never wraps a long line back to the left', async () => {
    const ids = Array.from({ length: 40 }, (_, id) => id);
    const links = ids.slice(1).map((to) => ({ from: to - 1, to, carries: 'energy' }));
    const line = await tidied(placeMissing(scenarioOf({ nodes: ids.map((id) => ({ id, kind: 'junction' })), links })));
    expect(tanglesIn(drawn(line))).toEqual({ ...CLEAN, crossings: 0 });
  });
});

it('moves down the cards that were placed for cards without rows', () => {
  const plan = productionPlan(30);
  const column = moveNodes(
    { ...plan, links: [] },
    new Map(plan.nodes.map(({ id }, row) => [id, { x: 0, y: row * 160 }])),
  );
  expect(tanglesIn(drawn(column)).overlaps).toBeGreaterThan(0);
  expect(tanglesIn(drawn(clearTallCards(column, builtInRegistry))).overlaps).toBe(0);
});
