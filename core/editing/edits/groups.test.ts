import { describe, expect, it } from 'vitest';
import { fileOf, opened, problemsIn, scenarioOf } from '../../file/testing/files.ts';
import { writeScenario } from '../../file/write.ts';
import { adoptAdditions, dissolveGroup, groupNodes } from './groups.ts';
import { addNote } from './notes.ts';
import { addPart, takePart } from './part.ts';
import { removeParts } from './remove.ts';

const nodes = ['a', 'b', '__proto__'].map((id) => ({ id, kind: 'tank' }));

describe('groups and notes', () => {
  const grouped = groupNodes(scenarioOf({ nodes }), new Set(['a', '__proto__']));

  it('come back from a save', () => {
    const scenario = addNote(grouped, { text: '<b>One</b>\n  two', position: { x: 1, y: 2 } });
    expect(opened(writeScenario(scenario))).toMatchObject({ scenario, warnings: [] });
  });

  it('hold a node in one group at most, and go with their last node', () => {
    const regrouped = groupNodes(grouped, new Set(['a', 'b']));
    expect(regrouped.groups.map((group) => group.nodes)).toEqual([['__proto__'], ['a', 'b']]);
    expect(removeParts(regrouped, { nodes: ['__proto__', 'b'] }).groups).toEqual([
      { id: 'group-2', label: 'Group 2', nodes: ['a'] },
    ]);
  });

  it('warn of a member that is not there', () => {
    const { warnings } = opened(fileOf({ nodes, groups: [{ id: 'g', nodes: ['a', 'zzz'] }] }));
    expect(warnings[0].message).toContain('There is no node "zzz"');
  });

  it('have all their mistakes reported', () => {
    const groups = [{ id: 'g', nodes: ['a'] }, { id: 'g', nodes: ['a'] }, { id: 'h', nodes: [] }, 7];
    const messages = problemsIn(fileOf({ nodes, groups })).map(({ message }) => message);
    for (const words of ['earlier group', 'in a group already', 'at least one', 'An object']) {
      expect(messages).toContainEqual(expect.stringContaining(words));
    }
  });
});

describe('groups within groups', () => {
  const four = scenarioOf({ nodes: [...'abcd'].map((id) => ({ id, kind: 'tank', position: { x: 0, y: 0 } })) });
  const group = (scenario, ids) => groupNodes(scenario, new Set(ids));
  const shape = ({ groups }) =>
    groups.map(({ id, parent, nodes }) => `${id}<${parent ?? ''}:${nodes.join('')}`.replaceAll('group-', ''));
  const nested = group(group(four, 'ab'), 'abc');

  it('come of grouping round a group, or inside one', () => {
    expect(shape(nested)).toEqual(['1<2:ab', '2<:c']);
    expect(shape(group(group(four, 'abc'), 'ab'))).toEqual(['1<:c', '2<1:ab']);
    expect(group(nested, 'ab')).toBe(nested);
  });

  it('are saved, even where the outer one has no node of its own', () => {
    const scenario = group(group(group(four, 'ab'), 'cd'), 'abcd');
    expect(opened(writeScenario(scenario))).toMatchObject({ scenario, warnings: [] });
    expect(removeParts(scenario, { nodes: [...'abcd'] }).groups).toBeUndefined();
  });

  it('hand their contents outwards when they are dissolved', () => {
    expect(shape(dissolveGroup(nested, 'group-1'))).toEqual(['2<:cab']);
    expect(shape(dissolveGroup(nested, 'group-2'))).toEqual(['1<:ab']);
  });

  it('are copied whole, and a copy joins the group that is entered', () => {
    expect(shape(takePart(nested, new Set('ab')))).toEqual(['1<:ab']);
    const pasted = addPart(nested, takePart(nested, new Set('abcd')), { x: 0, y: 400 }).scenario;
    expect(shape(adoptAdditions(nested, pasted, 'group-1'))).toEqual(['1<2:abd-2', '2<:c', '3<4:a-2b-2', '4<1:c-2']);
  });

  it('cannot hold each other, or be in a group that is not there', () => {
    const groups = [
      { id: 'g', parent: 'h', nodes: ['a'] },
      { id: 'h', parent: 'g', nodes: ['b'] },
      { id: 'i', parent: 'z', nodes: ['__proto__'] },
    ];
    const messages = problemsIn(fileOf({ nodes, groups })).map(({ message }) => message);
    for (const words of ['inside itself', 'no group "z"'])
      expect(messages).toContainEqual(expect.stringContaining(words));
  });
});
