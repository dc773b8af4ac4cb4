import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { type Entries, put } from '../../base/plain-data.ts';
import { type Problem, quote, Refusal } from '../../base/problem.ts';
import { LIMITS, TOO_MANY_NODES } from './limits.ts';

export interface Parsed {
  /** Undefined when the syntax is too broken to tell what was meant. */
  readonly data?: unknown;
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

const MOST_PROBLEMS = 100;

const SYNTAX_WORDS: Readonly<Record<string, string>> = {
  CommaExpected: 'A comma is missing before this.',
  ColonExpected: 'A colon is missing before this.',
  ValueExpected: 'A value is missing here.',
  PropertyNameExpected: 'A key in double quotes is missing here.',
  CloseBraceExpected: 'A closing } is missing here.',
  CloseBracketExpected: 'A closing ] is missing here.',
  EndOfFileExpected: 'There is more text after the end of the scenario.',
  UnexpectedEndOfComment: 'This comment is never closed.',
  UnexpectedEndOfString: 'This text has no closing double quote on its line.',
  InvalidEscapeCharacter: 'A backslash in this text must be written twice.',
  InvalidUnicode: 'A \\u in this text needs four hexadecimal digits.',
  InvalidCharacter: 'This text holds a tab or another control character; write a tab as \\t.',
};

/** After these the parser is still in step with the file, so later errors are real ones. */
const RECOVERABLE = new Set(['InvalidEscapeCharacter', 'InvalidCharacter', 'CommaExpected']);

function syntaxMessage(name: string, token: string): string {
  if (token === '') return 'The file ends before the scenario does. Was it cut short?';
  if (Object.hasOwn(SYNTAX_WORDS, name)) return SYNTAX_WORDS[name];
  if (/^['‘’“”„]/.test(token)) return `${token[0]} cannot start a text in JSON; use straight double quotes.`;
  return `${quote(token)} is not JSON. Keys, texts and amounts with a unit need double quotes.`;
}

/** JSON with comments and trailing commas. Built from events, to stop at a limit and to see repeated keys. */
export function parse(text: string): Parsed {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const top: unknown[] = [];
  const open: (Entries | unknown[])[] = [top];
  let key = '';
  let nodes: unknown;

  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (!Array.isArray(parent)) put(parent, key, value);
    else if (parent.push(value) > LIMITS.nodes && parent === nodes) throw new Refusal(TOO_MANY_NODES);
  };
  const begin = (value: Entries | unknown[], line: number, column: number): void => {
    if (open.length > LIMITS.nesting) {
      const message = `Lists and objects are nested more than ${LIMITS.nesting} deep.`;
      throw new Refusal(message, { line: line + 1, column: column + 1 });
    }
    if (open.length === 2 && key.toLowerCase() === 'nodes') nodes = value;
    add(value);
    open.push(value);
  };
  const onError = (code: ParseErrorCode, offset: number, length: number, line: number, column: number): void => {
    const name = printParseErrorCode(code);
    const token = text.slice(offset, offset + length);
    const place = { line: line + 1, column: column + 1 };
    const isInStep = RECOVERABLE.has(name) && /^["{[]/.test(token) && errors.length < MOST_PROBLEMS;
    if (!isInStep) throw new Refusal(syntaxMessage(name, token), place);
    errors.push({ message: syntaxMessage(name, token), path: [], ...place });
  };

  try {
    visit(
      text,
      {
        onObjectBegin: (_offset, _length, line, column) => begin({}, line, column),
        onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        // Negative zero would not survive a save.
        onLiteralValue: (value) => add(value === 0 ? 0 : value),
        onObjectProperty(name, _offset, _length, line, column) {
          key = name;
          if (!Object.hasOwn(open[open.length - 1], name) || warnings.length >= MOST_PROBLEMS) return;
          const message = `${quote(name)} is given twice; this later value stands.`;
          warnings.push({ message, path: [], line: line + 1, column: column + 1 });
        },
        onError,
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { errors: [...errors, { message: error.message, path: [], ...error.details }], warnings };
  }
  return { data: top[0], errors, warnings };
}
