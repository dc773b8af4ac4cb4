import type { IdOrTag, TagDefinition } from './catalog-data.ts';

/** The tags of items, or of fluids. Definitions with the same id add up, unless one replaces. */
export class Tags {
  private readonly values = new Map<IdOrTag, (readonly IdOrTag[])[]>();
  private readonly resolved = new Map<IdOrTag, ReadonlySet<string>>();

  constructor(definitions: readonly TagDefinition[]) {
    for (const { id, values, replace } of definitions) {
      const tag = `#${id}`;
      this.values.set(tag, replace ? [values] : [...(this.values.get(tag) ?? []), values]);
    }
  }

  /** Every tag, with its `#`. */
  get ids(): IdOrTag[] {
    return [...this.values.keys()];
  }

  /** Every id that some tag names. */
  get mentioned(): string[] {
    return [...this.values.values()].flat(2).filter((id) => !id.startsWith('#'));
  }

  /** The ids in a tag and in the tags within it. An unknown tag is empty, and a plain id stands for itself. */
  members(pattern: IdOrTag): ReadonlySet<string> {
    let members = this.resolved.get(pattern);
    if (!members) {
      // A set's iterator visits what is added on the way, each entry once, so cycles end and depth costs no stack.
      const reached = new Set([pattern]);
      for (const entry of reached) {
        for (const value of this.values.get(entry)?.flat() ?? []) reached.add(value);
      }
      members = new Set([...reached].filter((id) => !id.startsWith('#')));
      this.resolved.set(pattern, members);
    }
    return members;
  }
}
