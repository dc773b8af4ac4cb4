import { describe, expect, it } from 'vitest';
import { EXAMPLE_FILES, opened, VERSION_1 } from '../../file/testing/files.ts';
import { writeScenario } from '../../file/write.ts';
import { Simulation } from '../../index.ts';
import { emptyScenario } from '../edits.ts';
import { addPart, takePart } from './part.ts';

const { scenario } = opened(VERSION_1);
const STILL = { x: 0, y: 0 };

function nodesAfter(scenario) {
  const simulation = new Simulation(scenario);
  simulation.advance(300);
  return simulation.report().nodes;
}

describe('a part of a scenario', () => {
  it('gets free ids, which its links, groups and settings follow', () => {
    const added = addPart(scenario, takePart(scenario, new Set(['gen', 'bat', 'cutout'])), STILL);
    expect(added.ids).toEqual(['gen-2', 'bat-2', 'cutout-2']);
    expect(added.scenario.nodes.at(-1).settings.comparator.node).toBe('bat-2');
    expect(added.scenario.links.slice(-2).map(({ id }) => id)).toEqual(['gen-2->bat-2', 'gen-2->bat-2#2']);
    expect(added.scenario.groups[1]).toMatchObject({
      label: 'Power supply',
      collapsed: true,
      nodes: ['gen-2', 'bat-2'],
    });
  });

  it('brings the definitions that it uses, and no others', () => {
    const { scenario: alone } = addPart(emptyScenario(), takePart(scenario, new Set(['urn'])), STILL);
    expect(alone.fluids.map(({ id }) => id)).toEqual(['cafe:coffee']);
    expect(alone.furnaceTypes).toBeUndefined();
  });

  it('brings a fuel that is defined by way of a tag', () => {
    const tags = [{ id: 'bog:fuels', values: ['bog:peat'] }];
    const fuels = [{ item: '#bog:fuels', burnTime: 100 }];
    const nodes = [{ id: 'gen', kind: 'generator', settings: { fuel: { item: 'bog:peat', count: 1 } } }];
    expect(takePart({ ...emptyScenario(), tags, fuels, nodes }, new Set(['gen']))).toMatchObject({ tags, fuels });
  });

  it('says when a definition of its own gives way', () => {
    const part = takePart(scenario, new Set(['urn']));
    expect(addPart(scenario, part, STILL).dropped).toEqual([]);
    const other = { ...emptyScenario(), fluids: [{ id: 'cafe:coffee', name: 'Decaf' }] };
    expect(addPart(other, part, STILL).dropped).toEqual([expect.stringContaining('"cafe:coffee" differently')]);
  });

  it.each([...EXAMPLE_FILES, ['the sample', VERSION_1]])('runs as %s does, by way of text', (_, text) => {
    const whole = { ...opened(text).scenario, events: [], checks: [], seed: undefined };
    const part = opened(writeScenario(takePart(whole, new Set(whole.nodes.map(({ id }) => id))))).scenario;
    const pasted = addPart(emptyScenario(), part, STILL).scenario;
    expect(nodesAfter(pasted)).toEqual(nodesAfter(whole));
    expect(pasted.nodes).toEqual(whole.nodes);
  });

  it.each(EXAMPLE_FILES)('can be the whole of %s', (_, text) => {
    const whole = opened(text).scenario;
    const part = takePart(whole, new Set(whole.nodes.map(({ id }) => id)));
    expect(addPart(emptyScenario(), part, STILL).scenario.nodes).toEqual(whole.nodes);
  });
});
