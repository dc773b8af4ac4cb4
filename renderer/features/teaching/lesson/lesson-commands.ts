import { GraduationCap, UserRound } from 'lucide-react';
import { forAudience, withoutUnsaved } from '../../../../core/file/strip.ts';
import { beginAnswer, startOf } from '../../../../core/teaching/answer.ts';
import type { Command } from '../../../commands/command.ts';
import { currentScenario, endPreview, previewScenario, useDocument } from '../../../state/document/document-store.ts';
import { isSolving } from '../../../state/document/solving.ts';
import { openCopy } from '../../../state/file/file-actions.ts';
import { registryOptions } from '../../../state/registry.ts';
import { showLessonForm } from './authoring/lesson-edits.ts';

const LESSON = { menu: 'Edit', group: 'lesson' } as const;

/** From an answer, it opens the lesson as it was given, for a teacher to adapt. */
function editLesson(): void {
  const start = startOf(currentScenario(), registryOptions);
  if (useDocument.getState().setAside) endPreview();
  else if (start) openCopy(start);
  showLessonForm();
}

export const lessonFormCommand: Command = {
  ...LESSON,
  id: 'edit-lesson',
  label: 'Edit Lesson',
  icon: GraduationCap,
  run: editLesson,
};

export const tryLessonCommand: Command = {
  ...LESSON,
  id: 'try-lesson',
  label: 'Try as a Student',
  icon: UserRound,
  enabled: () => !isSolving() && Boolean(currentScenario().lesson?.goals?.length),
  run: () => previewScenario(beginAnswer(forAudience(withoutUnsaved(currentScenario())))),
};

export const LESSON_COMMANDS: readonly Command[] = [lessonFormCommand, tryLessonCommand];
