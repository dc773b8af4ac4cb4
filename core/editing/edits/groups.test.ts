import { describe, expect, it } from 'vitest';
import { fileOf, opened, problemsIn, scenarioOf } from '../../file/testing/files.ts';
import { writeScenario } from '../../file/write.ts';
import { groupNodes } from './groups.ts';
import { addNote } from './notes.ts';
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
