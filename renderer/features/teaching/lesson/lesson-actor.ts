import { type ActorRefFrom, createActor } from 'xstate';
import { create } from 'zustand';
import { patched } from '../../../../core/base/plain-data.ts';
import { startOf } from '../../../../core/teaching/answer.ts';
import { currentScenario, edit, useDocument } from '../../../state/document/document-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { sendToRun } from '../../../state/run/live-store.ts';
import { lessonMachine, type MarkFunction } from './lesson-machine.ts';

export type LessonActor = ActorRefFrom<typeof lessonMachine>;

/** Has an actor while the document is an answer. It outlives the panel, which a presentation hides. */
export const useLessonActor = create<{ readonly actor?: LessonActor }>(() => ({}));

/** Runs a lesson for each answer that becomes the document. */
export function followLessons(marker: MarkFunction): void {
  const begin = (): void => {
    const answer = currentScenario();
    const start = startOf(answer, registryOptions);
    useLessonActor.getState().actor?.stop();
    useLessonActor.setState({
      actor: start && createActor(lessonMachine, { input: { marker, start, answer } }).start(),
    });
  };
  begin();
  useDocument.subscribe(({ scenario, opened }, before) => {
    if (opened !== before.opened) begin();
    else if (scenario !== before.scenario) useLessonActor.getState().actor?.send({ type: 'edited', answer: scenario });
  });
}

/** One undo step, so that a slip loses nothing. The student's name stays. */
export function startOver(): void {
  edit('Start Over', (answer) => {
    const start = startOf(answer, registryOptions);
    return start ? patched(start, { start: answer.start, student: answer.student }) : answer;
  });
  useLessonActor.getState().actor?.send({ type: 'startOver' });
  sendToRun({ type: 'reset' });
}
