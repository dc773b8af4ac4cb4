import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { type Field, type Fields, field } from '../../kinds/api/field.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import { type Goal, LATEST_GOAL } from '../../model/lesson.ts';
import { hooked, listOf, oneOf, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField, readId, readResource } from '../values/read-id.ts';
import { ID_SCHEMA } from '../values/value-schema.ts';
import { LINK } from './links.ts';
import { NODE } from './nodes.ts';
import { oneTarget } from './one-target.ts';

function fieldsOf(record: Field): Fields {
  return record.type === 'record' ? record.fields : {};
}

function readGoods(raw: unknown, reading: ReadContext): string | undefined {
  const word = readId(raw, reading)?.toLowerCase();
  return word === undefined || word === 'energy' || word === 'heat' ? word : readResource(raw, reading);
}

function finishGoal(goal: Goal, reading: ReadContext): Goal {
  if (reading.unsound.has(goal)) return goal;
  const countsGoods = goal.type !== 'works' && goal.type !== 'no-overload';
  if ((goal.type === 'works' || goal.type === 'holds') && goal.node === undefined)
    reading.error(`A "${goal.type}" goal needs a "node".`);
  if (countsGoods && goal.resource === undefined) reading.error(`A "${goal.type}" goal needs a "resource".`);
  if (countsGoods && goal.atLeast === undefined && goal.atMost === undefined)
    reading.error(`A "${goal.type}" goal needs "atLeast" or "atMost".`);
  const { atLeast, atMost } = goal;
  if (atLeast !== undefined && atMost !== undefined && parseFluidAmount(atLeast).gt(parseFluidAmount(atMost)))
    reading.error('Its least amount is above its most.', 'atLeast');
  if ((goal.from ?? 1) > goal.by) reading.error('It cannot begin after it ends.', 'from');
  return goal;
}

const GOAL = {
  type: required(oneOf('Type', ['works', 'no-overload', 'holds', 'made', 'used', 'lost'])),
  text: field.text('Text', {}),
  node: idField('Node'),
  resource: hooked(field.text('Resource', {}), { read: readGoods, schema: ID_SCHEMA }),
  atLeast: field.fluidAmount('At least', {}),
  atMost: field.fluidAmount('At most', {}),
  from: field.whole('From', { min: 1, max: LATEST_GOAL, unit: 'ticks' }),
  by: field.whole('By', { required: true, min: 1, max: LATEST_GOAL, unit: 'ticks' }),
};

const EXCEPT = field.list('Settings that may change', idField('Setting'));
const STOCKED = { label: field.text('Label', {}), most: field.whole('Most', {}), except: EXCEPT };

/** Its ids may dangle, so that removing a node never spoils a file: the goal then says that the node is missing. */
export const LESSON = field.record('Lesson', {
  task: field.text('Task', {}),
  goals: listOf('Goals', GOAL, { finish: finishGoal }),
  hints: field.list('Hints', field.text('Hint', {})),
  closing: field.text('Closing words', {}),
  locks: listOf('Locks', { node: idField('Node'), link: idField('Link'), except: EXCEPT }, oneTarget('A lock')),
  parts: listOf('Parts', { kind: fieldsOf(NODE).kind, ...STOCKED, settings: fieldsOf(NODE).settings }),
  cables: listOf('Cables', { carries: fieldsOf(LINK).carries, ...STOCKED, ...LINK_FIELDS }),
});
