/** In position units. */
export const NOTE = { width: 240, padding: 14, fontSize: 16, lineHeight: 22 } as const;

const LETTERS_PER_LINE = 24;

/** About how tall a note is, where there is no font to measure its text with. */
export function noteHeight(text: string): number {
  const lines = text.split('\n').reduce((sum, { length }) => sum + Math.ceil((length || 1) / LETTERS_PER_LINE), 0);
  return 2 * NOTE.padding + lines * NOTE.lineHeight;
}
