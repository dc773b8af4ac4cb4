import type { Catalog } from '../model/catalog/catalog.ts';
import type { IdOrTag } from '../model/catalog/catalog-data.ts';
import type { ResourceName } from './resources.ts';

/** A test on item or fluid ids. Filters with the same `key` must agree, as each is worked out only once. */
export interface Filter {
  readonly key: string;
  accepts(id: string, catalog: Catalog): boolean;
}

/** No filter for a missing or empty list. */
export function listed(patterns: readonly IdOrTag[] | undefined, of: 'item' | 'fluid'): Filter | undefined {
  if (!patterns?.length) return undefined;
  return {
    key: `${of} ${patterns.join(' ')}`,
    accepts: (id, catalog) => patterns.some((pattern) => catalog.matches(pattern, id, of)),
  };
}

export function both(first: Filter | undefined, second: Filter | undefined): Filter | undefined {
  if (!first || !second) return first ?? second;
  return {
    key: `${first.key} & ${second.key}`,
    accepts: (id, catalog) => first.accepts(id, catalog) && second.accepts(id, catalog),
  };
}

/** Turns filters into rows of one table, in which `table[row + resource]` is 1 for what passes. Row 0 passes all. */
export class FilterTable {
  private readonly rows = new Map<string, number>();
  private readonly flags: number[];

  constructor(
    private readonly resources: readonly ResourceName[],
    private readonly catalog: Catalog,
  ) {
    this.flags = resources.map(() => 1);
  }

  rowOf(filter: Filter | undefined): number {
    if (!filter) return 0;
    let row = this.rows.get(filter.key);
    if (row === undefined) {
      row = this.flags.length;
      this.rows.set(filter.key, row);
      for (const { id } of this.resources) this.flags.push(filter.accepts(id, this.catalog) ? 1 : 0);
    }
    return row;
  }

  build(): Uint8Array {
    return Uint8Array.from(this.flags);
  }
}
