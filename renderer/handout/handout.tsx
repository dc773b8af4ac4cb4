import type { ReactElement } from 'react';
import { Editor } from '../app/app.tsx';
import { DocumentDialogs } from '../document/document-dialogs.tsx';
import { save } from '../document/file-actions.ts';
import { LessonPanel } from '../lesson/lesson-panel.tsx';
import { useIsSolving } from '../lesson/solving.ts';
import { Library } from '../library/library.tsx';
import { Presentation } from '../present/presentation.tsx';
import { useShow } from '../present/show-store.ts';
import { usePreferences } from '../ui/preferences.ts';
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
