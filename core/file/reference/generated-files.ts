import { builtInRegistry } from '../../kinds/built-in/index.ts';
import { jsonSchema } from './json-schema.ts';
import { nodePage } from './node-page.ts';

/** The text of each file that derives from the kind definitions, by its path in the project. */
export function generatedFiles(): Map<string, string> {
  return new Map([
    ['docs/nodes.md', nodePage(builtInRegistry)],
    ['docs/scenario.schema.json', `${JSON.stringify(jsonSchema(builtInRegistry), null, 2)}\n`],
  ]);
}
