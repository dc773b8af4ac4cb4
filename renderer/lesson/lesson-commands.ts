import { UserRound } from 'lucide-react';
import { forAudience, withoutUnsaved } from '../../core/attachments/strip.ts';
import { beginAnswer } from '../../core/teaching/answer.ts';
import type { Command } from '../commands/command.ts';
import { currentScenario, showStandIn } from '../document/document-store.ts';
import { isSolving } from './solving.ts';

const LESSON = { menu: 'Edit', group: 'lesson' } as const;

export const tryLessonCommand: Command = {
  ...LESSON,
  id: 'try-lesson',
  label: 'Try as a Student',
  icon: UserRound,
  enabled: () => !isSolving() && Boolean(currentScenario().lesson?.goals?.length),
  run: () => showStandIn(beginAnswer(forAudience(withoutUnsaved(currentScenario())))),
};

export const LESSON_COMMANDS: readonly Command[] = [tryLessonCommand];
