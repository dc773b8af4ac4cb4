import { Refusal } from '../base/problem.ts';
import { plainBlanks } from './text/blanks.ts';
import { decode } from './text/decode.ts';
import { migrate } from './text/migrations.ts';
import { parse } from './text/parse.ts';

/** The format version of a scenario that a later Tickworks wrote. Undefined for any other file. */
export function newerVersionOf(bytes: Uint8Array): number | undefined {
  try {
    migrate(parse(plainBlanks(decode(bytes).text)).data);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.details?.newerVersion;
  }
}
