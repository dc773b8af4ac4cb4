import { z } from 'zod';
import { type Fields, field } from '../../kinds/field.ts';
import { type FileField, hooked } from '../file-field.ts';
import { isRecord } from '../plain-data.ts';
import { quote } from '../problem.ts';
import { readRecord } from '../read-field.ts';
import { Reading } from '../reading.ts';

/**
 * In an answer, the whole scenario as it was given, which has these `sections`.
 * One that cannot be read is kept as written, since only going on with the answer needs it, and marking never does.
 */
export function startSection(sections: Fields): FileField {
  return hooked(field.text('Start', {}), {
    schema: z.looseObject({}),
    read(raw, reading) {
      if (!isRecord(raw)) return reading.error(`An object in { } is needed here, not ${quote(raw)}.`);
      const trial = new Reading(reading.registry);
      const start = readRecord(sections, raw, trial);
      return trial.failures === 0 ? start : raw;
    },
  });
}
