import { describe, expect, it } from 'vitest';
import { opened, scenarioOf, VERSION_1 } from '../file/testing/files.ts';
import * as edits from './edits.ts';

const cafe = opened(VERSION_1).scenario;
const ids = (list) => list.map(({ id }) => id);
const settingsOf = (scenario, id) => scenario.nodes.find((node) => node.id === id).settings;
const refusal = (words) => ({ ok: false, reason: expect.stringContaining(words) });

describe('editing a scenario', () => {
  it('gives new nodes readable ids that are free', () => {
    let scenario = edits.emptyScenario();
    for (const id of [undefined, undefined, 'tank-2'])
      scenario = edits.addNode(scenario, { id, kind: 'tank' }).scenario;
    expect(ids(scenario.nodes)).toEqual(['tank', 'tank-2', 'tank-3']);
  });

  it('adds a link under the next default id, or says why not', () => {
    expect(edits.addLink(cafe, { from: 'gen', to: 'bat', carries: 'energy' }).id).toBe('gen->bat#3');
    expect(edits.addLink(cafe, { from: 'cutout', to: 'mains', carries: 'power' })).toEqual(refusal('already'));
  });

  it('removes with a node its links, events and checks, and the settings that name it', () => {
    const next = edits.removeParts(cafe, { nodes: ['bat'] });
    expect(ids(next.links)).toEqual(['tap', 'mains->cutout']);
    expect(next.events).toEqual([cafe.events[0]]);
    expect(next.checks).toEqual([cafe.checks[0]]);
    expect(settingsOf(next, 'cutout')).toEqual({ comparator: { signal: 4 } });
  });

  it('shares all that it does not change', () => {
    const next = edits.setNodeSettings(cafe, ['gen'], { output: '1k' }).scenario;
    expect(next.nodes[0].settings.output).toBe(1000);
    expect(next.nodes[0].position).toBe(cafe.nodes[0].position);
    expect(next.nodes[1]).toBe(cafe.nodes[1]);
    for (const list of ['links', 'events', 'checks', 'recipes']) expect(next[list]).toBe(cafe[list]);
  });

  it('gives back the same object when an edit comes to nothing', () => {
    expect(edits.setNodeSettings(cafe, ['bat'], { capacity: '40k' }).scenario).toBe(cafe);
    expect(edits.setLinkSettings(cafe, ['gen->bat'], { rate: 32 }).scenario).toBe(cafe);
    expect(edits.setTopLevel(cafe, { seed: '7', recipes: cafe.recipes }).scenario).toBe(cafe);
    expect(edits.moveNodes(cafe, new Map([['gen', { x: 0, y: -12.5 }]]))).toBe(cafe);
    expect(edits.labelNode(cafe, 'bat', ' ')).toBe(cafe);
  });

  it('sets a value on many nodes, or on none', () => {
    const { scenario } = edits.setNodeSettings(cafe, ['gen', 'bat', 'mains'], { capacity: 9 });
    expect(['gen', 'bat', 'mains'].map((id) => settingsOf(scenario, id).capacity)).toEqual([9, 9, undefined]);
    expect(edits.setNodeSettings(cafe, ['bat', 'urn'], { capacity: 1 })).toEqual(refusal('"urn": 3/2 buckets'));
    expect(edits.setNodeSettings(cafe, ['bat'], { radius: 1 })).toEqual(refusal('no setting "radius"'));
  });

  it('drops what a new medium leaves without a meaning, and says so', () => {
    const events = [{ tick: 5, node: 'guests', set: { rate: 1 } }];
    const edit = edits.setNodeSettings({ ...cafe, events }, ['guests'], { carries: 'Energy' });
    expect(settingsOf(edit.scenario, 'guests')).toEqual({ carries: 'energy' });
    expect(edit.scenario.events).toEqual([]);
    expect(ids(edit.scenario.links)).not.toContain('tap');
    expect(edit.dropped).toEqual([
      'Reset rate of "guests".',
      'Removed rate from the event on "guests" at tick 5.',
      'Removed the link "tap": "guests" never takes fluid.',
    ]);
  });

  it('drops the stock and links that a new recipe has no use for', () => {
    const grinding = scenarioOf({
      recipes: [
        { id: 'grind', ticks: 1, inputs: [{ item: 'stone' }] },
        { id: 'boil', ticks: 1, inputs: [{ fluid: 'water', amount: 1 }] },
      ],
      nodes: [
        { id: 'box', kind: 'chest' },
        { id: 'mill', kind: 'machine', settings: { recipe: 'grind', items: [{ item: 'stone' }] } },
      ],
      links: [{ from: 'box', to: 'mill', carries: 'item' }],
    });
    const edit = edits.setNodeSettings(grinding, ['mill'], { recipe: 'Boil' });
    expect(settingsOf(edit.scenario, 'mill')).toEqual({ recipe: 'boil' });
    expect(edit.scenario.links).toEqual([]);
    expect(edit.dropped).toHaveLength(2);
  });

  it('drops an event that new settings make impossible, and says so', () => {
    const events = [{ tick: 5, node: 'bat', set: { energy: 100 } }];
    const edit = edits.setNodeSettings({ ...cafe, events }, ['bat'], { capacity: 50 });
    expect(edit.scenario.events).toEqual([]);
    expect(edit.dropped).toEqual([expect.stringContaining('at tick 5: 100 E is more than')]);
  });

  it('gives each link the settings of its medium', () => {
    const { links } = edits.setLinkSettings(cafe, ['gen->bat', 'tap'], { rate: null, loss: '2%' }).scenario;
    expect(links[0]).toEqual({ id: 'gen->bat', from: 'gen', to: 'bat', carries: 'energy', loss: 2 });
    expect(links[2]).toBe(cafe.links[2]);
    expect(edits.setLinkSettings(cafe, ['tap'], { port: 'spout' })).toEqual(refusal('no port "spout"'));
  });

  it('refuses to take from the catalog what a node uses', () => {
    expect(edits.setTopLevel(cafe, { fuels: null })).toEqual(refusal('node "gen", settings.fuel.item'));
  });

  it('drops the links whose port a catalog change takes away', () => {
    const heated = scenarioOf({
      nodes: ['burner', 'furnace'].map((kind) => ({ id: kind, kind })),
      links: [{ from: 'burner', to: 'furnace', carries: 'heat' }],
    });
    const edit = edits.setTopLevel(heated, { heatBlacklist: ['furnace'] });
    expect(edit).toMatchObject({ scenario: { links: [] }, dropped: [expect.stringContaining('never takes heat')] });
  });
});
