// npm run pictures [-- NAME...]: retakes the manual's pictures from the running app, or only those named.
import { installMissingDependencies } from './dependencies.js';
import { run, runTool } from './project.js';

installMissingDependencies();
run(process.execPath, ['scripts/build.js', 'renderer']);
const names = process.argv.slice(2);
const only = names.length > 0 ? ['--grep', ` (${names.join('|')})$`] : [];
runTool('@playwright/test', 'playwright', ['test', '--config', 'scripts/pictures/playwright.config.ts', ...only]);
run(process.execPath, ['scripts/build.js', 'manual']);
