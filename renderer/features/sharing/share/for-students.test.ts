import { expect, test } from 'vitest';
import { emptyScenario } from '../../../../core/editing/edits.ts';
import { beginAnswer } from '../../../../core/teaching/answer.ts';
import { textForStudents } from './for-students.ts';

test('an answer is handed out as the lesson that it began from', () => {
  const lesson = { ...emptyScenario(), name: 'As given', lesson: { task: 'Try.' } };
  const answer = { ...beginAnswer(lesson), name: 'Solved', student: 'Seat 4' };
  expect(textForStudents(answer)).toBe(textForStudents(lesson));
  expect(JSON.parse(textForStudents(answer)).name).toBe('As given');
});
