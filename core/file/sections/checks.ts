import { z } from 'zod';
import { quote } from '../../base/problem.ts';
import { readFluidAmount, readNumber } from '../../base/typed-number.ts';
import { field } from '../../kinds/api/field.ts';
import type { Check } from '../../model/scenario.ts';
import { type FileField, hooked, listOf } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField } from '../values/read-id.ts';
import { readText } from '../values/read-scalar.ts';

const COMPARISONS = ['equals', 'atLeast', 'atMost'] as const;

/** A unit's meaning depends on what the path names, so text that is more than a plain number stays text until the check runs. */
function expected(label: string, takesWords: boolean): FileField {
  const amount = z.union([z.number(), z.string()]);
  return hooked(field.text(label, {}), {
    schema: takesWords ? z.union([amount, z.boolean()]) : amount,
    read(raw, reading) {
      const text = readText(raw, reading)?.trim();
      if (text === undefined) return undefined;
      if (typeof raw === 'number') return raw + 0;
      if (takesWords && !/^[\s(+-]*[.,]?\d/.test(text)) return typeof raw === 'boolean' ? raw : text;
      const typed = readNumber(text);
      if (typed.ok && String(typed.value) === text) return typed.value;
      return typed.ok || readFluidAmount(text).ok ? text : reading.error(`${typed.reason}.`);
    },
  });
}

function finishCheck(check: Check, reading: ReadContext): Check {
  if (reading.unsound.has(check)) return check;
  if (check.path.length === 0) reading.error('A path needs keys, such as ["nodes", "bat", "energy"].', 'path');
  if (COMPARISONS.every((key) => check[key] === undefined)) {
    reading.error('A check needs "equals", "atLeast" or "atMost".');
  }
  const [first = '', ...keys] = check.path;
  const [section, id] = [first.normalize('NFKC').toLowerCase(), keys[0]];
  const known = section === 'nodes' ? reading.nodes : section === 'links' ? reading.links : undefined;
  if (known && id !== undefined && !known.has(id)) {
    const warning = `There is no ${section.slice(0, -1)} ${quote(id)}, so this check will fail.`;
    reading.warn(warning + reading.hint(id, known.keys()), 'path', 1);
  }
  return section === first ? check : { ...check, path: [section, ...keys] };
}

const CHECK_FIELDS = {
  tick: field.whole('Tick', { required: true, unit: 'ticks' }),
  path: field.list('Keys into the report', idField('Key'), { required: true }),
  equals: expected('Equals', true),
  atLeast: expected('At least', false),
  atMost: expected('At most', false),
};

export const CHECKS = hooked(
  listOf('Checks', CHECK_FIELDS, {
    finish: finishCheck,
    schemaRules: { anyOf: COMPARISONS.map((key) => ({ required: [key] })) },
  }),
  { always: true },
);
