import type { Path, Problem } from '../../base/problem.ts';
import { didYouMean } from '../../base/spelling.ts';
import type { Typed } from '../../base/typed-number.ts';
import type { Registry } from '../../kinds/api/registry.ts';
import { type Catalog, catalogOf } from '../../model/catalog/catalog.ts';
import type { CatalogData } from '../../model/catalog/catalog-data.ts';
import type { ScenarioLink, ScenarioNode } from '../../model/scenario.ts';

const MOST_LISTED = 500;
/** Looking for a near miss takes time in proportion to the file, so only the first few problems get one. */
const MOST_HINTS = 50;

/** One pass over a file, or over a part of one: where it is, what it has learnt, and what was wrong. */
export class ReadContext {
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];
  /** Problems past the most that are listed. */
  readonly unlisted = { errors: 0, warnings: 0 };
  /** Counts every value that could not be read, so that a caller can tell whether a part was sound. */
  failures = 0;

  readonly nodes = new Map<string, ScenarioNode>();
  readonly links = new Map<string, ScenarioLink>();
  /** Objects and lists with a mistake inside. Rules that need the whole of one pass it over. */
  readonly unsound = new Set<unknown>();
  /** Settings that name a node, which may come later in the file. */
  readonly mentions: { readonly id: string; readonly path: Path }[] = [];
  /** A catalog list has a mistake, so an id that seems unknown may well be defined in it. */
  isCatalogPartial = false;

  private readonly path: (string | number)[] = [];
  private catalogData: CatalogData = {};
  private hints = 0;

  constructor(
    readonly registry: Registry,
    public catalog: Catalog = catalogOf({}),
  ) {}

  addToCatalog(data: CatalogData): void {
    this.catalogData = { ...this.catalogData, ...data };
    this.catalog = catalogOf(this.catalogData);
  }

  at<Result>(step: string | number, read: () => Result): Result {
    this.path.push(step);
    const result = read();
    this.path.pop();
    return result;
  }

  error(message: string, ...below: Path): undefined {
    this.note('errors', message, below);
    return this.fail();
  }

  /** For a value that cannot be judged because of a mistake that is reported elsewhere. */
  fail(): undefined {
    this.failures++;
    return undefined;
  }

  warn(message: string, ...below: Path): void {
    this.note('warnings', message, below);
  }

  mention(id: string): void {
    this.mentions.push({ id, path: [...this.path] });
  }

  hint(word: string, known: Iterable<string>): string {
    return this.hints++ < MOST_HINTS ? didYouMean(word, known) : '';
  }

  /** The value, or the first mistake. */
  outcome<Value>(value: Value): Typed<Value> {
    return this.errors.length === 0 ? { ok: true, value } : { ok: false, reason: this.errors[0].message };
  }

  private note(list: 'errors' | 'warnings', message: string, below: Path): void {
    if (this[list].length < MOST_LISTED) this[list].push({ message, path: [...this.path, ...below] });
    else this.unlisted[list]++;
  }
}
