import type { Typed } from '../../base/typed-number.ts';
import type { Field } from '../../kinds/api/field.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import { ReadContext } from './read-context.ts';
import { readField } from './read-field.ts';

/**
 * What a user typed into one field, by the rules for files. Blank gives undefined, which stands for the default.
 * For a field that depends on the medium, pass its case.
 */
export function readValue(
  described: Field,
  typed: unknown,
  catalog: Catalog,
  options?: ScenarioOptions,
): Typed<unknown> {
  if (typed === undefined || typed === null || (typeof typed === 'string' && typed.trim() === '')) {
    return described.required ? { ok: false, reason: 'This cannot be empty.' } : { ok: true, value: undefined };
  }
  const reading = new ReadContext(registryOf(options), catalog);
  return reading.outcome(readField(described, typed, reading));
}
