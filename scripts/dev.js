// npm run dev: the editor with hot reloading, in the desktop app where that can be opened.
import { installMissingDependencies } from './dependencies.js';
import { runDesktop } from './desktop.js';
import { run } from './project.js';

installMissingDependencies();
run(process.execPath, ['scripts/build.js', 'manual', 'electron']);

const { createServer } = await import('vite');
const server = await (await createServer()).listen();
const [url] = server.resolvedUrls.local;
console.log(`The editor reloads on every change at ${url}`);

const obstacle = await runDesktop(process.argv.slice(2), { TICKWORKS_DEV_URL: url });
if (obstacle) console.log(`${obstacle}, so open that address in a browser.`);
else await server.close();
