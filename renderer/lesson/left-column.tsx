import type { ReactElement } from 'react';
import { bringBack, useDocument } from '../document/document-store.ts';
import { exportJson, save } from '../document/file-actions.ts';
import { Library } from '../library/library.tsx';
import { usePreferences } from '../ui/preferences.ts';
import { TeacherColumn } from './authoring/teacher-column.tsx';
import { LessonPanel } from './lesson-panel.tsx';
import { useIsSolving } from './solving.ts';

function TrialBanner(): ReactElement {
  return (
    <div className="lesson-banner">
      Trying it as a student
      <button type="button" className="button small outlined" onClick={bringBack}>
        Back to editing
      </button>
    </div>
  );
}

/** The lesson for a student, and the library for everyone else. */
export function LeftColumn(): ReactElement | null {
  const isSolving = useIsSolving();
  const isTrial = useDocument(({ setAside }) => setAside !== undefined);
  const libraryOpen = usePreferences((chosen) => chosen.libraryOpen);
  if (isSolving)
    return (
      <LessonPanel saveAnswer={isTrial ? exportJson : save} banner={isTrial && <TrialBanner />} library={<Library />} />
    );
  return libraryOpen ? <TeacherColumn /> : null;
}
