import { expect, it } from 'vitest';
import { readScenario } from '../../file/read.ts';
import { forAudience } from '../../file/strip.ts';
import { writeScenario } from '../../file/write.ts';
import { totalOf } from '../../model/attachment.ts';
import { setAttachment, setAttachmentTypes } from './attachments.ts';
import { replaceKind, resetParts } from './renew.ts';

const FILE = {
  format: 'tickworks',
  version: 1,
  attachmentTypes: [
    { id: 'cost', default: 0.1 },
    { id: 'tested', type: 'flag', kept: false },
    { id: 'scratch', type: 'text', saved: false },
    { id: 'answer', default: 4242, shownTo: 'presenter' },
  ],
  attachments: { presenterNote: 'secret', note: 'Hello' },
  nodes: [
    { id: 'gen', kind: 'generator' },
    { id: 'bat', kind: 'battery', settings: { capacity: 9 }, attachments: { cost: '0.2', tested: 'yes', other: [1] } },
    { id: 'load', kind: 'sink', attachments: { answer: 4243, scratch: 'x' } },
  ],
  links: [
    { from: 'gen', to: 'bat', carries: 'energy', attachments: { presenterNote: 'secret' } },
    { from: 'bat', to: 'load', carries: 'energy' },
  ],
};
const read = (more = {}) => readScenario(JSON.stringify({ ...FILE, ...more }));
const { scenario } = read();

it('reads values by their types, and sums them with defaults', () => {
  expect(scenario.nodes[1].attachments).toEqual({ cost: 0.2, tested: true, other: [1] });
  expect(totalOf(scenario.attachmentTypes[0], scenario.nodes.slice(0, 2))).toBe(0.3);
});

it('saves unknown attachments, and leaves out those that are not saved', () => {
  const { nodes } = readScenario(writeScenario(scenario)).scenario;
  expect([nodes[1].attachments.other, nodes[2].attachments]).toEqual([[1], { answer: 4243 }]);
});

it('names the place of a wrong value, and refuses a second type with one id', () => {
  expect(read({ attachments: { cost: 'dear' } }).problems[0].path).toEqual(['attachments', 'cost']);
  expect(read({ attachmentTypes: [{ id: 'Note' }] }).problems[0].message).toContain('"note" already');
});

it('treats __proto__ as an ordinary id', () => {
  const typed = setAttachmentTypes(scenario, [{ id: '__proto__' }]).scenario;
  const saved = writeScenario(setAttachment(typed, { nodes: ['gen'] }, '__proto__', '3').scenario);
  expect(totalOf({ id: '__proto__' }, readScenario(saved).scenario.nodes)).toBe(3);
});

it('leaves an audience nothing of the presenter’s', () => {
  const shown = forAudience(scenario);
  expect(JSON.stringify(shown)).not.toMatch(/secret|answer|424/);
  expect([shown.attachments, shown.nodes[1]]).toEqual([{ note: 'Hello' }, scenario.nodes[1]]);
});

it('converts values when their type changes, and says how many were lost', () => {
  const [, , ...rest] = scenario.attachmentTypes;
  const edit = setAttachmentTypes(scenario, [{ id: 'cost', type: 'text' }, ...rest]);
  expect(edit.scenario.nodes[1].attachments).toEqual({ cost: '0.2', other: [1] });
  expect(edit.dropped).toEqual(['Removed 1 value of "tested".']);
});

it('resets a node to its defaults and its kept attachments', () => {
  const { nodes } = resetParts(scenario, { nodes: ['bat'] }).scenario;
  expect(nodes[1]).toEqual({ id: 'bat', kind: 'battery', attachments: { cost: 0.2, other: [1] } });
});

it('replaces a kind, keeping the links that fit', () => {
  const edit = replaceKind(scenario, ['bat'], 'sink');
  expect(edit.scenario.links.map(({ id }) => id)).toEqual(['gen->bat']);
  expect(edit.scenario.nodes[1].attachments).toEqual({ cost: 0.2, other: [1] });
  expect(edit.dropped).toHaveLength(1);
  expect(replaceKind(scenario, ['bat'], 'station').scenario.links).toHaveLength(2);
});
