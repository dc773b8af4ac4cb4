import { visit } from 'jsonc-parser';
import type { Problem } from '../base/problem.ts';
import { folded } from '../base/spelling.ts';

interface Place {
  readonly inside: Map<string | number, Place>;
  at?: { line: number; column: number };
}

function stepOf(step: string | number): string | number {
  return typeof step === 'string' ? folded(step) : step;
}

/** Adds to each problem the line and column of its path, or of as much of the path as the text has. */
export function locate(text: string, problems: readonly Problem[]): Problem[] {
  if (problems.length === 0) return [];
  const root: Place = { inside: new Map() };
  const trails = problems.map(({ path }) => {
    const trail = [root];
    for (const step of path.map(stepOf)) {
      const { inside } = trail[trail.length - 1];
      const next = inside.get(step) ?? { inside: new Map() };
      inside.set(step, next);
      trail.push(next);
    }
    return trail;
  });

  const open: { place?: Place; step: string | number }[] = [];
  const mark = (_offset: number, _length: number, line: number, column: number): Place | undefined => {
    const parent = open.at(-1);
    const place = parent ? parent.place?.inside.get(parent.step) : root;
    if (typeof parent?.step === 'number') parent.step++;
    if (place) place.at = { line: line + 1, column: column + 1 };
    return place;
  };
  visit(
    text,
    {
      onObjectBegin: (offset, length, line, column) =>
        void open.push({ place: mark(offset, length, line, column), step: '' }),
      onArrayBegin: (offset, length, line, column) =>
        void open.push({ place: mark(offset, length, line, column), step: 0 }),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(key) {
        const parent = open[open.length - 1];
        if (parent.place) parent.step = folded(key);
      },
      onLiteralValue: (_value, offset, length, line, column) => void mark(offset, length, line, column),
    },
    { allowTrailingComma: true },
  );
  return problems.map((problem, index) => ({ ...problem, ...trails[index].findLast(({ at }) => at)?.at }));
}
