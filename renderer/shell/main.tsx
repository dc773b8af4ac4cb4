import { followTheme } from '../state/theme.ts';
import { connectNativeMenu } from './native-menu.ts';
import { startEditor } from './start-editor.tsx';
import { TopBar } from './top-bar.tsx';
import './styles.ts';

followTheme();
startEditor(<TopBar />);
connectNativeMenu();
