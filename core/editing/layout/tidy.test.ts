import { describe, expect, it } from 'vitest';
import { Simulation } from '../../engine/simulation.ts';
import { EXAMPLE_FILES, opened, scenarioOf } from '../../file/testing/files.ts';
import { randomScenario } from '../../testing/random-scenario.ts';
import { changeGroups, groupNodes } from '../edits/groups.ts';
import { placeMissing } from './layout.ts';
import { applyLayout, tidyLayout } from './tidy.ts';

const tidied = (scenario) => applyLayout(scenario, tidyLayout(scenario));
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
  it('changes no result, and nor does a collapsed group', () => {
    const examples = EXAMPLE_FILES.map(([, text]) => opened(text).scenario);
    const random = Array.from({ length: 6 }, (_, seed) => randomScenario(seed));
    for (const scenario of [...examples, ...random].map((each) => placeMissing(each))) {
      const grouped = withGroup(scenario);
      expect(grouped.groups).toHaveLength(1);
      const expected = reportOf(scenario);
      for (const changed of [grouped, tidied(grouped), tidied(scenario)]) expect(reportOf(changed)).toEqual(expected);
    }
  });

  it('stands senders in the order of the sockets that they feed', () => {
    const scenario = tidied(opened(new Map(EXAMPLE_FILES).get('plate-works.json')).scenario);
    const heights = ['switch', 'battery', 'tank', 'furnace'].map((id) => at(scenario, id).y);
    expect(heights).toEqual([...heights].sort((a, b) => a - b));
  });

  it('follows the flow along rails', () => {
    const scenario = tidied(opened(EXAMPLE_FILES.find(([, text]) => text.includes('"Outpost"'))[1]).scenario);
    const [depot, outpost] = scenario.nodes.filter(({ kind }) => kind === 'station').map(({ position }) => position);
    expect(outpost).toEqual({ x: depot.x + 320, y: depot.y });
  });

  it('unstacks modules inside their zone', () => {
    const scenario = powerChain(8, [0, 0, 0, 0, 0]);
    const positions = tidied(scenario).nodes.map(({ position }) => `${position.x},${position.y}`);
    expect(new Set(positions).size).toBe(5);
    expect(reportOf(tidied(scenario))).toEqual(reportOf(scenario));
  });

  it('leaves outside a zone what was outside it', () => {
    const scenario = powerChain(20, [0, 300, 2000]);
    expect(reportOf(scenario).nodes[2].powered).toBe(false);
    expect(reportOf(tidied(scenario))).toEqual(reportOf(scenario));
  });

  it('keeps other nodes out of a group, and cards off notes', () => {
    const nodes = [...'abcde'].map((id) => ({ id, kind: 'junction', position: { x: 0, y: 0 } }));
    const links = ['ab', 'bc', 'cd', 'de'].map(([from, to]) => ({ from, to, carries: 'energy' }));
    const notes = [{ text: 'Hello', position: { x: 300, y: 0 } }];
    const scenario = tidied(scenarioOf({ nodes, links, notes, groups: [{ id: 'g', nodes: ['b', 'c'] }] }));
    const xs = [...'abcde'].map((id) => at(scenario, id).x);
    for (const [index, x] of xs.slice(1).entries()) expect(x - xs[index]).toBeGreaterThan(200);
    expect(scenario.notes[0].position.y).toBeLessThan(-50);

    const split = tidied(scenarioOf({ nodes, links, groups: [{ id: 'g', nodes: ['a', 'e'] }] }));
    const right = Math.max(at(split, 'a').x, at(split, 'e').x) + 200;
    for (const id of 'bcd') expect(at(split, id).x).toBeGreaterThan(right);
  });
});
