// npm start [-- FILE]: installs, builds and opens the desktop app, or else serves the editor.
import { resolve } from 'node:path';
import { installMissingDependencies } from './dependencies.js';
import { runDesktop } from './desktop.js';
import { run } from './project.js';

// npm moves to the project's root, and leaves in INIT_CWD the folder where the command was typed.
const args = process.argv.slice(2).map((arg) => (arg.startsWith('-') ? arg : resolve(process.env.INIT_CWD ?? '', arg)));

installMissingDependencies();
run(process.execPath, ['scripts/build.js', 'renderer', 'manual', 'electron', 'cli']);
const obstacle = await runDesktop(args);
if (obstacle) {
  console.log(`${obstacle}, so the same editor is served for a browser:`);
  // The command runs in this process, so that stopping the one stops the other.
  process.argv.splice(2, Infinity, 'serve', ...args.filter((arg) => !arg.startsWith('-')));
  await import('../dist/cli/tickworks.js');
}
