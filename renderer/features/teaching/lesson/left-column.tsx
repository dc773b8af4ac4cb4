import type { ReactElement } from 'react';
import { isSameAttempt } from '../../../../core/teaching/answer.ts';
import { IS_HANDOUT } from '../../../host/is-handout.ts';
import { Library } from '../../../library/library.tsx';
import { endPreview, useDocument } from '../../../state/document/document-store.ts';
import { useIsSolving, useStart } from '../../../state/document/solving.ts';
import { exportJson, save } from '../../../state/file/file-actions.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { Button } from '../../../ui/button.tsx';
import { present } from '../steps/present-commands.ts';
import { TeacherColumn } from './authoring/teacher-column.tsx';
import { LessonPanel } from './lesson-panel.tsx';

function TrialBanner(): ReactElement {
  return (
    <div className="lesson-banner">
      Trying it as a student
      <Button look="small outlined" onClick={endPreview}>
        Back to editing
      </Button>
    </div>
  );
}

/** Steps play on the factory as it stands, so their captions hold only until the student changes it. */
function StepsBanner(): ReactElement | null {
  const start = useStart();
  const isAsGiven = useDocument(({ scenario }) => start !== undefined && isSameAttempt(start, scenario));
  if (!start?.steps?.length) return null;
  return (
    <div className="lesson-banner">
      {isAsGiven ? 'New to this?' : 'Start over to see it again.'}
      <Button look="small outlined" disabled={!isAsGiven} onClick={() => present(0)}>
        Show the idea
      </Button>
    </div>
  );
}

/** The lesson for a student, and the library for everyone else. */
export function LeftColumn(): ReactElement | null {
  const isSolving = useIsSolving();
  const isTrial = useDocument(({ setAside }) => setAside !== undefined);
  const libraryOpen = usePreferences((chosen) => chosen.libraryOpen);
  if (IS_HANDOUT) return isSolving ? <LessonPanel saveAnswer={save} /> : libraryOpen ? <Library /> : null;
  if (isSolving)
    return (
      <LessonPanel saveAnswer={isTrial ? exportJson : save} banner={isTrial ? <TrialBanner /> : <StepsBanner />} />
    );
  return libraryOpen ? <TeacherColumn /> : null;
}
