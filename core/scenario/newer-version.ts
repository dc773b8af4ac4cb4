import { plainBlanks } from './blanks.ts';
import { decode } from './decode.ts';
import { migrate } from './migrations.ts';
import { parse } from './parse.ts';
import { Refusal } from './problem.ts';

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
