import type { ReactElement } from 'react';
import { windowParts } from '../features/feature.ts';
import { startDocument } from '../state/file/file-actions.ts';
import { connectRun } from '../state/run/run-connection.ts';
import { Editor } from './app.tsx';
import { DocumentDialogs } from './document-dialogs.tsx';
import { listenForShortcuts } from './shortcuts.ts';
import { ViewGuard } from './view-guard.tsx';
import './install.ts';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

export function startEditor(topBar: ReactElement): void {
  connectRun();
  for (const start of windowParts('startUp')) start();
  startDocument();
  listenForShortcuts();
  createRoot(document.getElementById('root') as HTMLElement).render(
    <ViewGuard>
      {windowParts('screens').reduce(
        (inner, Screen) => createElement(Screen, undefined, inner),
        <Editor topBar={topBar} />,
      )}
      <DocumentDialogs />
    </ViewGuard>,
  );
}
