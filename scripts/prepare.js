// npm runs this before it packs the project, also when it installs from a git URL, where dist/ is not yet there.
import { installMissingDependencies } from './dependencies.js';
import { run } from './project.js';

installMissingDependencies();
run(process.execPath, ['scripts/build.js']);
