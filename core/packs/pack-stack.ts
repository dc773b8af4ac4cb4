import { modInfoOf } from './mod-info.ts';
import type { Pack, PackFile, Source } from './pack.ts';
import { hasContent, Skip } from './pack.ts';

export interface Skipped {
  readonly file: string;
  readonly reason: string;
}

/** What became of one mod or data pack. */
export interface PackSummary {
  /** Of its file or folder. */
  readonly name: string;
  /** What the mod calls itself, else the same. */
  readonly title: string;
  /** The name of the source that it came with. */
  readonly source: string;
  readonly isGame: boolean;
  /** How many recipe files of each type were read. */
  readonly recipes: Map<string, number>;
  /** How many of those were guessed. */
  guessed: number;
  /** The recipe files that were not read. */
  readonly skipped: Skipped[];
  /** Other files, such as tags, that could not be used. */
  readonly warnings: Skipped[];
}

export function recipesRead({ recipes }: PackSummary): number {
  return [...recipes.values()].reduce((sum, count) => sum + count, 0);
}

export interface StackedFile extends PackFile {
  readonly summary: PackSummary;
  readonly role: Pack['role'];
}

/** The files of several packs in load order, and what became of them. */
export class PackStack {
  /** Of the packs that have more than a description of themselves. */
  readonly summaries: PackSummary[] = [];
  readonly files: StackedFile[] = [];

  /** The game's own jar comes first, whenever it was chosen. */
  constructor(sources: readonly Source[]) {
    const packs = sources.flatMap(({ name, packs }) =>
      packs.filter(hasContent).map((pack) => ({ pack, source: name })),
    );
    const rank = ({ pack }: { pack: Pack }): number => (modInfoOf(pack).isGame ? 0 : 1);
    for (const { pack, source } of packs.sort((a, b) => rank(a) - rank(b))) {
      const { name, role } = pack;
      const { title = name, isGame = false } = modInfoOf(pack);
      const summary: PackSummary = {
        name,
        title,
        source,
        isGame,
        recipes: new Map(),
        guessed: 0,
        skipped: [],
        warnings: [],
      };
      this.summaries.push(summary);
      for (const { path, place, content } of pack.files) this.files.push({ path, place, content, summary, role });
    }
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
