export const NODE_READINGS = [
  'figure',
  'energy',
  'heat',
  'fluid',
  'item',
  'level',
  'progress',
  'temperature',
  'active',
] as const;
export const LINK_READINGS = ['flow', 'moved', 'active'] as const;

/** Keeps the charts within their memory: see `BUCKETS`. */
export const MOST_PINS = 24;

/** A reading that is charted. It has no part in the run. */
export type Pin =
  | { readonly node: string; readonly reading: (typeof NODE_READINGS)[number] }
  | { readonly link: string; readonly reading: (typeof LINK_READINGS)[number] };

/** The same for two pins exactly when they name the same reading. */
export function pinKey(pin: Pin): string {
  return 'node' in pin ? `node ${pin.reading} ${pin.node}` : `link ${pin.reading} ${pin.link}`;
}
