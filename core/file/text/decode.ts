import { Refusal } from '../../base/problem.ts';
import { LIMITS } from './limits.ts';
import { isPng, scenarioIn } from './png.ts';

export interface Decoded {
  readonly text: string;
  /** Nothing marked the encoding and it was not UTF-8, so Windows-1252 was assumed. */
  readonly isGuess: boolean;
}

/** Bytes 0x80 to 0x9f. Some Node versions decode Windows-1252 as Latin-1, which has control codes there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const OTHER_FILES = [
  { start: [0x50, 0x4b, 3, 4], name: 'a zip archive' },
  { start: [0x1f, 0x8b], name: 'a gzip archive' },
  { start: [0xff, 0xd8, 0xff], name: 'a JPEG picture' },
];

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

/** JSON starts with an ASCII character, so the zero bytes tell the width and order even without a byte-order mark. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'UTF-8';
  if (startsWith(bytes, [0, 0])) return 'UTF-32BE';
  if (startsWith(bytes, [0xfe, 0xff]) || bytes[0] === 0) return 'UTF-16BE';
  if (!startsWith(bytes, [0xff, 0xfe]) && bytes[1] !== 0) return undefined;
  return bytes[2] === 0 && bytes[3] === 0 ? 'UTF-32LE' : 'UTF-16LE';
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (!encoding.startsWith('UTF-32')) return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const characterAt = (_: unknown, index: number): string =>
      String.fromCodePoint(view.getUint32(index * 4, encoding === 'UTF-32LE'));
    return Array.from({ length: Math.ceil(bytes.length / 4) }, characterAt).join('');
  } catch {
    return undefined;
  }
}

/** Text that is mostly good UTF-8 has a stray byte, and reading it as Windows-1252 would spoil every other accent. */
function refuseDamagedUtf8(bytes: Uint8Array, isMarked: boolean): void {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (const [letter] of text.matchAll(/\P{ASCII}/gu)) balance += letter === '\ufffd' ? -1 : 1;
  if (!isMarked && balance <= 0) return;
  const lines = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/);
  const place = { line: lines.length, column: lines[lines.length - 1].length + 1 };
  throw new Refusal('The file is UTF-8, but the character here is damaged. Type it again.', place);
}

function decodeBytes(file: Uint8Array): Decoded {
  const bytes = isPng(file) ? scenarioIn(file) : file;
  const other = OTHER_FILES.find(({ start }) => startsWith(bytes, start));
  if (other) throw new Refusal(`This is ${other.name}, not a Tickworks scenario.`);
  const marked = markedEncoding(bytes);
  const text = strictly(bytes, marked ?? 'UTF-8');
  if (text !== undefined) return { text, isGuess: false };
  if (!marked || marked === 'UTF-8') refuseDamagedUtf8(bytes, marked !== undefined);
  if (marked) throw new Refusal(`The file starts like ${marked} text, but is damaged or is not text.`);
  const latin = new TextDecoder('windows-1252').decode(bytes);
  return { text: latin.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]), isGuess: true };
}

/** Text copied from a chat or a wiki comes inside a Markdown fence. Line numbers stay as they were. */
function withoutFence(text: string): string {
  const trimmed = text.trimEnd();
  if (!/^\s*```/.test(text) || !trimmed.endsWith('```')) return text;
  return trimmed.slice(0, -3).replace(/```\w*/, '');
}

/** A file's text, without byte-order marks or the padding that some programs leave at the end. */
export function decode(input: Uint8Array | string): Decoded {
  if (input.length > LIMITS.bytes) throw new Refusal('The file is larger than the limit of 100 MB.');
  const { text, isGuess } = typeof input === 'string' ? { text: input, isGuess: false } : decodeBytes(input);
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--;
  return { text: withoutFence(text.slice(0, end).replace(/^\ufeff+/, '')), isGuess };
}
