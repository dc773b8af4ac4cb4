import { z } from 'zod';
import { field } from '../../kinds/api/field.ts';
import { hooked } from '../values/file-field.ts';

const tick = z.int().min(0);
const entries = z.record(z.string(), z.unknown());
const withIds = z.array(z.looseObject({ id: z.string() })).optional();
const ids = z.array(z.string()).optional();

/** The outline of a `SavedBaseline`. What is inside is checked as a scenario is, when the baseline is run. */
export const BASELINE_OUTLINE = z.looseObject({
  ticks: tick,
  scenario: z.looseObject({ nodes: withIds, links: withIds }),
  changes: z
    .array(
      z.union([
        z.strictObject({ tick, node: z.string(), set: entries }),
        z.strictObject({ tick, link: z.string(), set: entries }),
        z.strictObject({
          tick,
          edit: z.looseObject({
            nodes: withIds,
            links: withIds,
            removedNodes: ids,
            removedLinks: ids,
            keys: entries.optional(),
          }),
        }),
      ]),
    )
    .optional(),
});

/** Kept as written even if it makes no sense, since a file runs and opens without it. */
export const BASELINE = hooked(
  field.text('Baseline', { help: 'An earlier run to compare with. The editor writes it.' }),
  {
    schema: BASELINE_OUTLINE,
    read(raw, reading) {
      if (!BASELINE_OUTLINE.safeParse(raw).success)
        reading.warn('This is no baseline that can be run. It is kept as it is.');
      return raw;
    },
  },
);
