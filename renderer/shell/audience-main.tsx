import { windowParts } from '../features/feature.ts';
import { followTheme } from '../state/theme.ts';
import './styles.ts';
import './install.ts';

followTheme();
for (const start of windowParts('audienceStartUp')) start();
