import type { Hooks } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';

/** The rule for an entry that names a node or a link. */
export function oneTarget(what: string): Hooks {
  return {
    schemaRules: { oneOf: [{ required: ['node'] }, { required: ['link'] }] },
    finish(entry: object, reading: ReadContext): object {
      if (!reading.unsound.has(entry) && 'node' in entry === 'link' in entry)
        reading.error(`${what} needs either "node" or "link".`);
      return entry;
    },
  };
}
