import type { ReactElement } from 'react';
import { CommandButton } from '../../../../commands/command-button.tsx';
import { Library } from '../../../../library/library.tsx';
import { useDocument } from '../../../../state/document/document-store.ts';
import { Button } from '../../../../ui/button.tsx';
import { tryLessonCommand } from '../lesson-commands.ts';
import { useLessonTab } from './lesson-edits.ts';
import { LessonForm } from './lesson-form.tsx';

/** The library, which shares its place with the lesson's form once there is a lesson. */
export function TeacherColumn(): ReactElement {
  const hasLesson = useDocument(({ scenario }) => scenario.lesson !== undefined);
  const isFormOpen = useLessonTab(({ open }) => open);
  if (!hasLesson && !isFormOpen) return <Library />;
  const tab = (name: string, open: boolean): ReactElement => (
    <Button aria-pressed={isFormOpen === open} onClick={() => useLessonTab.setState({ open })}>
      {name}
    </Button>
  );
  return (
    <div className="lesson-column teacher-column">
      <nav aria-label="Library or lesson">
        {tab('Nodes', false)}
        {tab('Lesson', true)}
        <CommandButton command={tryLessonCommand} worded className="small outlined try-lesson" />
      </nav>
      {isFormOpen ? <LessonForm /> : <Library />}
    </div>
  );
}
