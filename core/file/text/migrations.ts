import { type Entries, isRecord } from '../../base/plain-data.ts';
import { quote, Refusal } from '../../base/problem.ts';
import { sameWord } from '../../base/spelling.ts';
import { readWhole } from '../../base/typed-number.ts';

export interface Migration {
  readonly name: string;
  /** Takes a file's data as parsed, mistakes and all, and gives it the next version's shape. */
  migrate(data: Entries): Entries;
}

/** Append only: the first entry turns version 1 into version 2. Each needs a frozen sample in `testing/`. */
const MIGRATIONS: readonly Migration[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

/** The data in the newest format. Refuses what is no scenario, and what a later Tickworks wrote. */
export function migrate(data: unknown, migrations: readonly Migration[] = MIGRATIONS): Entries {
  const keyOf = (key: string): string => sameWord(key, Object.keys(data as Entries)) ?? key;
  const format = isRecord(data) && data[keyOf('format')];
  if (!isRecord(data) || typeof format !== 'string' || !sameWord(format, ['tickworks'])) {
    throw new Refusal('This is not a Tickworks scenario: it lacks "format": "tickworks".', { path: ['format'] });
  }
  const given = data[keyOf('version')];
  const version = typeof given === 'string' || typeof given === 'number' ? readWhole(given) : undefined;
  // The reader reports a missing or mistyped version along with the file's other mistakes.
  if (!version?.ok || version.value < 1) return data;
  const newest = migrations.length + 1;
  if (version.value > newest) {
    throw new Refusal(
      `The file is in format version ${quote(version.value)}, and this Tickworks reads up to version ${newest}. Update Tickworks to open it.`,
      { path: ['version'], newerVersion: version.value },
    );
  }
  const migrated = migrations.slice(version.value - 1).reduce((older, step) => step.migrate(older), data);
  return { ...migrated, [keyOf('version')]: newest };
}
