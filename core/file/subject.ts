import { type Entries, isRecord } from '../base/plain-data.ts';
import { type Path, type Problem, quote } from '../base/problem.ts';

function keysOf(path: Path): string {
  const word = (step: string | number): string => {
    if (typeof step === 'number') return `[${step}]`;
    return `.${/^[\w$-]{1,40}$/.test(step) ? step : quote(step)}`;
  };
  return path.map(word).join('').replace(/^\./, '');
}

function textAt(entry: Entries, key: string): string | undefined {
  return typeof entry[key] === 'string' ? entry[key] : undefined;
}

/** Starts a problem's message with what it is about, as in `node "a", settings.capacity: `. `data` is the file as read. */
export function withSubject(problem: Problem, data: Readonly<Entries>): Problem {
  const [section, index, ...keys] = problem.path;
  const list = data[section];
  const entry = Array.isArray(list) && typeof index === 'number' ? list[index] : undefined;
  const about = (...parts: string[]): string => {
    const subject = parts.filter(Boolean).join(', ');
    return subject ? `${subject}: ${problem.message}` : problem.message;
  };
  if (!isRecord(entry)) return { ...problem, message: about(keysOf(problem.path)) };

  const id = textAt(entry, 'id');
  const noun = String(section).replace(/s$/, '');
  const node = section === 'nodes' ? id : textAt(entry, 'node');
  const link = section === 'links' ? id : textAt(entry, 'link');
  const target = node ?? link;
  const name =
    id === undefined
      ? `${noun} ${Number(index) + 1}${target === undefined ? '' : ` on ${quote(target)}`}`
      : `${noun} ${quote(id)}`;
  return { ...problem, message: about(name, keysOf(keys)), ...(node && { node }), ...(link && { link }) };
}
