const MAX_HANDOUT_BYTES = 2_000_000;

const SLOT = '<script type="application/json" id="scenario">';

/** The handout's bytes. Throws, in words fit to show, if they would reach the limit. */
export function fillTemplate(template: string, json: string): Uint8Array {
  const at = template.indexOf(SLOT) + SLOT.length;
  if (at < SLOT.length) throw new Error('This copy of Tickworks has no handout template. Build it again.');
  // With no "<" in it, no text can close the element or open a comment.
  const page = template.slice(0, at) + json.replaceAll('<', '\\u003c') + template.slice(at);
  const bytes = new TextEncoder().encode(page);
  if (bytes.length < MAX_HANDOUT_BYTES) return bytes;
  const excess = Math.ceil((bytes.length + 1 - MAX_HANDOUT_BYTES) / 1000);
  throw new Error(
    `A handout must be under 2 MB, and this one would be ${excess} kB too large. Remove nodes, long notes or unused catalog entries.`,
  );
}
