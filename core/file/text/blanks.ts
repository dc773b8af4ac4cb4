/** Pasting from a web page or a word processor turns indentation into these. */
const ODD_SPACES = String.raw`\u00a0\u2000-\u200b\u202f\u3000\ufeff`;
const BLANK = `[ \\t${ODD_SPACES}]`;
/** The parser allocates for each blank of a run, and takes half a minute over 30 MB of them. It skips a comment freely. */
const LONG_RUN = 256;
const NEEDS_WORK = new RegExp(`[${ODD_SPACES}]|(?<!${BLANK})${BLANK}{${LONG_RUN}}`);

/** Rewrites the blanks between tokens as ones that the parser takes and is quick with. Lines and columns stay. */
export function plainBlanks(text: string): string {
  if (!NEEDS_WORK.test(text)) return text;
  const marks = new RegExp(`"|/[/*]|${BLANK}+`, 'g');
  const parts: string[] = [];
  let copied = 0;
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const [mark] = found;
    if (mark === '"') marks.lastIndex = after(/\\.|(["\r\n])/g, text, marks.lastIndex);
    else if (mark === '//') marks.lastIndex = after(/([\r\n])/g, text, marks.lastIndex);
    else if (mark === '/*') marks.lastIndex = after(/(\*\/)/g, text, marks.lastIndex);
    else if (NEEDS_WORK.test(mark)) {
      // The leading space keeps a stray slash from joining the comment's own, and hiding the rest of the line.
      const plain = mark.length < LONG_RUN ? ' '.repeat(mark.length) : ` /*${' '.repeat(mark.length - 5)}*/`;
      parts.push(text.slice(copied, found.index), plain);
      copied = marks.lastIndex;
    }
  }
  return parts.join('') + text.slice(copied);
}

/** The end of the first match that fills the pattern's group. One pattern for a whole string would overflow the stack. */
function after(ending: RegExp, text: string, from: number): number {
  ending.lastIndex = from;
  for (let found = ending.exec(text); found; found = ending.exec(text)) if (found[1]) return ending.lastIndex;
  return text.length;
}
