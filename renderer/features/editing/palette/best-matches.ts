/** Something to search for by its name, and failing that by its other words. */
export interface Named {
  readonly name: string;
  readonly words?: string;
}

/** Best first: the very name, names that start with the query, names with all its words, then the rest that match. */
export function bestMatches<Entry extends Named>(entries: readonly Entry[], query: string): readonly Entry[] {
  const typed = query.trim().toLowerCase();
  if (typed === '') return entries;
  const parts = typed.split(/\s+/);
  const hasAll = (text: string): boolean => parts.every((part) => text.includes(part));
  const ranks: Entry[][] = [[], [], [], []];
  for (const entry of entries) {
    const name = entry.name.toLowerCase();
    if (name.startsWith(typed)) ranks[name === typed ? 0 : 1].push(entry);
    else if (hasAll(name)) ranks[2].push(entry);
    else if (hasAll(`${name} ${entry.words?.toLowerCase() ?? ''}`)) ranks[3].push(entry);
  }
  return ranks.flat();
}
