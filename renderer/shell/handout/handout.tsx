import type { ReactElement } from 'react';
import { Editor } from '../app.tsx';
import { DocumentDialogs } from '../document-dialogs.tsx';
import { save } from '../../state/document/file-actions.ts';
import { LessonPanel } from '../../features/teaching/lesson/lesson-panel.tsx';
import { useIsSolving } from '../../state/document/solving.ts';
import { Library } from '../../library/library.tsx';
import { Presentation } from '../../features/teaching/present/presentation.tsx';
import { useShow } from '../../features/teaching/present/show-store.ts';
import { usePreferences } from '../../state/preferences.ts';
import { HandoutBar } from './handout-bar.tsx';

function StudentColumn(): ReactElement | null {
  const libraryOpen = usePreferences((chosen) => chosen.libraryOpen);
  if (useIsSolving()) return <LessonPanel saveAnswer={save} library={<Library />} />;
  return libraryOpen ? <Library /> : null;
}

export function Handout(): ReactElement {
  const { show } = useShow();
  return (
    <>
      {show ? <Presentation show={show} /> : <Editor topBar={<HandoutBar />} leftColumn={<StudentColumn />} />}
      <DocumentDialogs />
    </>
  );
}
