// Writes the node reference and the JSON Schema again from the kind definitions.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from './project.js';

const { module } = await runnerImport(join(ROOT, 'core/file/reference/generated-files.ts'));
for (const [path, text] of module.generatedFiles()) {
  writeFileSync(join(ROOT, path), text);
  console.log(`Wrote ${path}`);
}
