/** Whether every word of `query` is somewhere in `text`, in any letter case. */
export function matchesSearch(text: string, query: string): boolean {
  const lower = text.toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => lower.includes(word));
}
