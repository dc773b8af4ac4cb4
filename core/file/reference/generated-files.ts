import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import { jsonSchema } from './json-schema.ts';
import { nodePage } from './node-page.ts';

/** The text of each file that derives from the kind definitions, by its path in the project. */
export function generatedFiles(options?: ScenarioOptions): Map<string, string> {
  return new Map([
    ['docs/nodes.md', nodePage(registryOf(options))],
    ['docs/scenario.schema.json', `${JSON.stringify(jsonSchema(registryOf(options)), null, 2)}\n`],
  ]);
}
