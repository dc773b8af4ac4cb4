import { type Pack, type PackFile, Skip } from './pack.ts';

export interface Skipped {
  readonly file: string;
  readonly reason: string;
}

export interface PackSummary {
  readonly name: string;
  /** How many recipe files of each type were read. */
  readonly recipes: Map<string, number>;
  /** The recipe files that were not. */
  readonly skipped: Skipped[];
  /** Other files, such as tags, that could not be used. */
  readonly warnings: Skipped[];
}

export interface StackedFile extends PackFile {
  readonly summary: PackSummary;
}

/** The files of several packs in load order, and what became of them. */
export class PackStack {
  readonly summaries: readonly PackSummary[];
  readonly files: readonly StackedFile[];

  constructor(packs: readonly Pack[]) {
    this.summaries = packs.map(({ name }) => ({ name, recipes: new Map(), skipped: [], warnings: [] }));
    this.files = packs.flatMap(({ files }, index) =>
      files.map((file) => ({ ...file, summary: this.summaries[index] })),
    );
  }

  /** Calls `read` with each file whose place matches, and the pattern's groups. A `Skip` becomes a warning. */
  each(pattern: RegExp, read: (file: StackedFile, ...groups: string[]) => void): void {
    for (const file of this.files) {
      const match = file.place && pattern.exec(file.place);
      if (match) attempt(file, 'warnings', () => read(file, ...match.slice(1)));
    }
  }
}

export function attempt(file: StackedFile, list: 'skipped' | 'warnings', read: () => void): void {
  try {
    read();
  } catch (error) {
    // A value of a shape that no reader foresaw must not fail the pack either.
    const reason = error instanceof Skip ? error.message : 'The file has a shape that is not understood.';
    file.summary[list].push({ file: file.path, reason });
  }
}
