import { z } from 'zod';
import { isRecord } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { type Fields, field } from '../../kinds/api/field.ts';
import { type FileField, hooked } from '../values/file-field.ts';
import { ReadContext } from '../values/read-context.ts';
import { readRecord } from '../values/read-field.ts';

/**
 * In an answer, the whole scenario as it was given, which has these `sections`.
 * One that cannot be read is kept as written, since only going on with the answer needs it, and marking never does.
 */
export function startSection(sections: Fields): FileField {
  return hooked(field.text('Start', {}), {
    schema: z.looseObject({}),
    read(raw, reading) {
      if (!isRecord(raw)) return reading.error(`An object in { } is needed here, not ${quote(raw)}.`);
      const trial = new ReadContext(reading.registry);
      const start = readRecord(sections, raw, trial);
      return trial.failures === 0 ? start : raw;
    },
  });
}
