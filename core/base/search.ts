import { matchSorter, rankings } from 'match-sorter';

/** Those that have every word of `query`, in any letter case and in their own order. */
export function havingWords<Entry>(
  entries: readonly Entry[],
  query: string,
  text: (entry: Entry) => string,
): readonly Entry[] {
  const options = { keys: [text], threshold: rankings.CONTAINS, sorter: <Item>(items: Item): Item => items };
  return (query.match(/\S+/g) ?? []).reduce((found, word) => matchSorter(found, word, options), entries);
}

/** Best first: the very name, names that start with the query, names with all its words, then matches in the other `words`. */
export function search<Entry extends { readonly name: string }>(
  entries: readonly Entry[],
  query: string,
  words: (entry: Entry) => string | undefined,
): readonly Entry[] {
  const typed = query.trim().toLowerCase();
  if (typed === '') return entries;
  const found = havingWords(entries, typed, (entry) => `${entry.name} ${words(entry) ?? ''}`);
  const named = havingWords(found, typed, ({ name }) => name);
  const starting = (start: string): Entry[] =>
    matchSorter(named, start, {
      keys: [({ name }) => name.toLowerCase()],
      threshold: rankings.STARTS_WITH,
      baseSort: (a, b) => a.index - b.index,
    });
  return [...new Set([...starting(typed), ...starting(typed.split(/\s/)[0]), ...named, ...found])];
}
