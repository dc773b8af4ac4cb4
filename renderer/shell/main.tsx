import '@fontsource-variable/inter/wght.css';
import '../ui/tokens.css';
import '../ui/base.css';
import '../ui/controls.css';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { listenForClipboard } from '../features/editing/clipboard/clipboard-events.ts';
import { connectNativeMenu } from './native-menu.ts';
import { listenForShortcuts } from './shortcuts.ts';
import { startDocument } from '../state/document/file-actions.ts';
import { ViewGuard } from './view-guard.tsx';
import { followLessons } from '../features/teaching/lesson/lesson-actor.ts';
import { markInWorker } from '../features/teaching/lesson/mark-in-worker.ts';
import { connectRun } from '../state/run/run-connection.ts';
import { startPacks } from '../features/catalog/packs/pack-actions.ts';
import { followTheme } from '../state/theme.ts';

followTheme();
connectRun();
followLessons(markInWorker);
startDocument();
startPacks();
listenForShortcuts();
listenForClipboard();
connectNativeMenu();
createRoot(document.getElementById('root') as HTMLElement).render(
  <ViewGuard>
    <App />
  </ViewGuard>,
);
