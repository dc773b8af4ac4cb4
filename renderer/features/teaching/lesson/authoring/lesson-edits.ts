import { create } from 'zustand';
import { patched } from '../../../../../core/base/plain-data.ts';
import { setTopLevel } from '../../../../../core/editing/edits.ts';
import type { Lesson } from '../../../../../core/model/lesson.ts';
import { applyEdit } from '../../../../state/document/apply-edit.ts';
import { useDocument } from '../../../../state/document/document-store.ts';
import { usePreferences } from '../../../../state/preferences.ts';
import { registryOptions } from '../../../../state/registry.ts';

/** Whether the lesson's form stands in the library's place. */
export const useLessonTab = create<{ readonly open: boolean }>(() => ({ open: false }));

useDocument.subscribe(({ opened, scenario }, before) => {
  if (opened !== before.opened && !scenario.lesson) useLessonTab.setState({ open: false });
});

export function showLessonForm(): void {
  usePreferences.setState({ libraryOpen: true });
  useLessonTab.setState({ open: true });
}

/** Undefined removes a key, and a lesson with nothing left in it goes too. Returns why the change was refused. */
export function reviseLesson(label: string, change: (lesson: Lesson) => Lesson): string | undefined {
  return applyEdit(label, (scenario) => {
    const next = patched<Lesson>(scenario.lesson, { ...change(scenario.lesson ?? {}) });
    // An empty list of parts or cables says that none may be added; other empty lists say nothing.
    const empty = (['goals', 'hints', 'locks'] as const).filter((key) => next[key]?.length === 0);
    const lesson = patched(next, Object.fromEntries(empty.map((key) => [key, null])));
    return setTopLevel(scenario, { lesson: Object.keys(lesson).length > 0 ? lesson : null }, registryOptions);
  });
}

/** The list with another entry at `index`, or without one there. */
export function replacing<Entry>(list: readonly Entry[] | undefined, index: number, entry?: Entry): Entry[] {
  return (list ?? []).toSpliced(index, 1, ...(entry === undefined ? [] : [entry]));
}
