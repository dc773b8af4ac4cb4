/** Keys and indexes, from the top of the file. */
export type Path = readonly (string | number)[];

/** A mistake in a file, or a warning about it. */
export interface Problem {
  /** Names the node, link or key, then the cause. */
  readonly message: string;
  readonly path: Path;
  /** Both count from 1. Absent for a problem with the file as a whole. */
  readonly line?: number;
  readonly column?: number;
  readonly node?: string;
  readonly link?: string;
  /** The file's format version, when it is too new to read. Such a file must not be overwritten. */
  readonly newerVersion?: number;
}

/** Ends the reading of a file that nothing more can be learnt from. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly details: Partial<Problem> = {},
  ) {
    super(message);
  }
}

/** One line, safe to print on a terminal: `plant.json, line 4, column 22: node "a", kind: …`. */
export function describeProblem(fileName: string, { line, column, message }: Problem): string {
  const place = line === undefined ? '' : `, line ${line}, column ${column}`;
  return `${fileName}${place}: ${message}`.replace(/\p{Cc}/gu, ' ');
}

const MOST_QUOTED = 60;

/** A value from a file, as a message shows it. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > MOST_QUOTED ? `${value.slice(0, MOST_QUOTED)}…` : value);
}
