import type { Entries } from '../base/plain-data.ts';
import { type Problem, quote, Refusal } from '../base/problem.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import { registryOf } from '../kinds/built-in/index.ts';
import type { CatalogData } from '../model/catalog/catalog-data.ts';
import { overPacks } from '../model/catalog/layers.ts';
import type { Scenario } from '../model/scenario.ts';
import { embedPacks } from './embed.ts';
import { locate } from './locate.ts';
import { SECTIONS } from './sections/index.ts';
import { withSubject } from './subject.ts';
import { plainBlanks } from './text/blanks.ts';
import { decode } from './text/decode.ts';
import { migrate } from './text/migrations.ts';
import { parse } from './text/parse.ts';
import { ReadContext } from './values/read-context.ts';
import { readRecord } from './values/read-field.ts';

export { describeProblem, type Problem } from '../base/problem.ts';

export interface ReadOptions extends ScenarioOptions {
  /** @internal Imported packs. The file may use what they define, and the scenario comes back with that embedded. */
  readonly packs?: CatalogData;
}

export type ReadResult =
  | { readonly ok: true; readonly scenario: Scenario; readonly warnings: readonly Problem[] }
  | { readonly ok: false; readonly problems: readonly Problem[] };

const GUESSED_ENCODING: Problem = {
  message: 'The file is not UTF-8, so it was read as Windows-1252. If its letters look wrong, save it as UTF-8.',
  path: [],
};

/** The one way in for a file: decodes, parses, migrates, checks and normalises it. Bad input never throws. */
export function readScenario(input: Uint8Array | string, options: ReadOptions = {}): ReadResult {
  let text = '';
  try {
    const decoded = decode(input);
    if (!/[^\s\u200b]/.test(decoded.text)) throw new Refusal('The file is empty.');
    text = plainBlanks(decoded.text);
    const result = readText(text, options);
    if (!decoded.isGuess) return result;
    if (result.ok) return { ...result, warnings: [GUESSED_ENCODING, ...result.warnings] };
    // Another code page can break the syntax, and then the guess is the likely cause.
    const isSyntax = result.problems.some(({ path, line }) => path.length === 0 && line !== undefined);
    return isSyntax ? { ok: false, problems: [...result.problems, GUESSED_ENCODING] } : result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const problem = { message: error.message, path: [], ...error.details };
    return { ok: false, problems: problem.path.length > 0 ? locate(text, [problem]) : [problem] };
  }
}

function readText(text: string, options: ReadOptions): ReadResult {
  const reading = new ReadContext(registryOf(options));
  reading.addToCatalog(overPacks({}, options.packs));
  const parsed = parse(text);
  if (parsed.data === undefined) return { ok: false, problems: parsed.errors };
  const data = readRecord(SECTIONS, migrate(parsed.data), reading) as Entries;
  for (const { id, path } of reading.mentions) {
    if (reading.nodes.has(id)) continue;
    reading.warn(`There is no node ${quote(id)}.${reading.hint(id, reading.nodes.keys())}`, ...path);
  }

  const listed = (which: 'errors' | 'warnings'): Problem[] => {
    const named = reading[which].map((problem) => withSubject(problem, data));
    const all = [...parsed[which], ...locate(text, named)];
    all.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    const more = reading.unlisted[which];
    return more > 0 ? [...all, { message: `${more} more ${which} are not listed.`, path: [] }] : all;
  };
  if (parsed.errors.length > 0 || reading.failures > 0) return { ok: false, problems: listed('errors') };
  const scenario = embedPacks(data as unknown as Scenario, options.packs, options);
  return { ok: true, scenario, warnings: listed('warnings') };
}
