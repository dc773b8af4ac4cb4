/** What one file may hold. Past any of these it is refused at once. */
export const LIMITS = { bytes: 100 * 1024 * 1024, nodes: 200_000, nesting: 64 } as const;

export const TOO_MANY_NODES = 'A scenario can have at most 200,000 nodes.';
