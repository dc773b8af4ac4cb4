/** Hundredths of the font size, for the characters from space to `~` in Inter Semibold with tabular figures. */
const ASCII_WIDTHS = [
  27, 33, 53, 65, 66, 101, 67, 33, 40, 40, 65, 65, 27, 65, 27, 39, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 27, 27, 65,
  65, 65, 55, 101, 74, 66, 74, 73, 61, 59, 75, 75, 28, 59, 71, 57, 93, 76, 77, 65, 78, 66, 66, 67, 74, 74, 103, 73, 72,
  66, 40, 39, 40, 49, 48, 36, 58, 63, 59, 63, 60, 40, 63, 62, 27, 27, 58, 27, 91, 62, 61, 63, 63, 40, 56, 36, 62, 59,
  85, 58, 60, 57, 40, 37, 40, 65,
];
/** For other alphabets, and from `FULL_WIDTH_FROM` on for signs, ideographs and emoji. Both are generous. */
const LETTER_WIDTH = 72;
const FULL_WIDTH = 115;
const FULL_WIDTH_FROM = 0x2100;

/** From a table, so that layout in a worker, the screen and an export all agree, whether or not the font has loaded. */
export function textWidth(text: string, fontSize: number): number {
  let sum = 0;
  for (const letter of text) {
    const code = letter.codePointAt(0) as number;
    sum += ASCII_WIDTHS[code - 32] ?? (code < FULL_WIDTH_FROM ? LETTER_WIDTH : FULL_WIDTH);
  }
  return (sum * fontSize) / 100;
}

/** The size, up to `most`, at which the text fits on one line. */
export function sizeToFit(text: string, room: number, most: number): number {
  return Math.min(most, Math.floor((10 * room) / textWidth(text, 1)) / 10);
}

/** Two lines that join to the text, parted at the space nearest its middle, or else in the middle itself. */
function halves(text: string): string[] {
  const spaces = [...text.matchAll(/ /g)].map(({ index }) => index + 1);
  const longer = (at: number): number => Math.max(textWidth(text.slice(0, at), 1), textWidth(text.slice(at), 1));
  const letters = [...text];
  const middle = letters.slice(0, Math.ceil(letters.length / 2)).join('').length;
  const at = spaces.sort((a, b) => longer(a) - longer(b))[0] ?? middle;
  return [text.slice(0, at), text.slice(at)];
}

/** Sets all of a text: on one line at up to `most`, or on two at up to `mostForTwo`, whichever comes out larger. */
export function fitText(text: string, room: number, most: number, mostForTwo = 0): { lines: string[]; size: number } {
  const size = sizeToFit(text, room, most);
  if (size >= mostForTwo) return { lines: [text], size };
  const lines = halves(text);
  const split = Math.min(...lines.map((line) => sizeToFit(line.trimEnd(), room, mostForTwo)));
  return split > size ? { lines, size: split } : { lines: [text], size };
}

/** Lines broken at spaces, or within a word that is longer than a line. */
export function wrapped(text: string, room: number, fontSize: number): string[] {
  const lines: string[] = [];
  for (let rest of text.split(/\r?\n/)) {
    do {
      let start = '';
      for (const letter of rest) {
        if (start && textWidth(start + letter, fontSize) > room) break;
        start += letter;
      }
      const space = start === rest ? -1 : rest.lastIndexOf(' ', start.length);
      lines.push(space > 0 ? rest.slice(0, space) : start);
      rest = rest.slice(space > 0 ? space + 1 : start.length);
    } while (rest);
  }
  return lines;
}
