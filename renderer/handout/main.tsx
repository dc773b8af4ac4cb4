import '@fontsource-variable/inter/wght.css';
import '../theme/tokens.css';
import '../theme/base.css';
import '../ui/controls.css';
import { createRoot } from 'react-dom/client';
import { listenForClipboard } from '../clipboard/clipboard-events.ts';
import { listenForShortcuts } from '../commands/shortcuts.ts';
import { startDocument } from '../document/file-actions.ts';
import { ViewGuard } from '../document/view-guard.tsx';
import { followLessons } from '../lesson/lesson-actor.ts';
import { markInWorker } from '../lesson/mark-in-worker.ts';
import { connectRun } from '../live/run-connection.ts';
import { startPacks } from '../packs/pack-actions.ts';
import { followTheme } from '../theme/theme.ts';
import { Handout } from './handout.tsx';
import { prepareWorkers } from './inline-worker.ts';

followTheme();
void prepareWorkers(document.getElementById('program')?.textContent ?? '').then(() => {
  connectRun();
  followLessons(markInWorker);
  startDocument();
  startPacks();
  listenForShortcuts();
  listenForClipboard();
  createRoot(document.getElementById('root') as HTMLElement).render(
    <ViewGuard>
      <Handout />
    </ViewGuard>,
  );
});
