export interface Column {
  readonly title: string;
  readonly alignRight?: boolean;
}

/** Spells out control characters, so that text from a file cannot move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** A longer cell pushes its own row out, and leaves the others alone. */
const MAX_WIDTH = 48;

/** Aligned plain text under a ruled heading. A column with nothing in it is left out. */
export function formatTable(columns: readonly Column[], rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const shown = columns
    .map((column, index) => {
      const widest = cells.reduce((width, row) => Math.max(width, row[index].length), 0);
      return { ...column, index, widest, width: Math.min(MAX_WIDTH, Math.max(widest, column.title.length)) };
    })
    .filter(({ widest }) => widest > 0);
  const line = (cellOf: (column: (typeof shown)[number]) => string): string =>
    shown
      .map((column) => cellOf(column)[column.alignRight ? 'padStart' : 'padEnd'](column.width))
      .join('  ')
      .trimEnd();
  const body = cells.map((row) => line(({ index }) => row[index]));
  return [line(({ title }) => title), line(({ width }) => '-'.repeat(width)), ...body].join('\n');
}
