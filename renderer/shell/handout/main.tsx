import { followTheme } from '../../state/theme.ts';
import { startEditor } from '../start-editor.tsx';
import { HandoutBar } from './handout-bar.tsx';
import { prepareWorkers } from './inline-worker.ts';
import '../styles.ts';

followTheme();
void prepareWorkers(document.getElementById('program')?.textContent ?? '').then(() => startEditor(<HandoutBar />));
