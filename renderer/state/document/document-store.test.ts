import { beforeEach, expect, test } from 'vitest';
import { emptyScenario } from '../../../core/editing/edits.ts';
import { currentScenario, edit, redo, replaceScenario, undo, useDocument } from './document-store.ts';

const rename = (name: string, gesture?: string) => edit('Rename', (scenario) => ({ ...scenario, name }), gesture);

beforeEach(() => replaceScenario(emptyScenario()));

test('a refused or empty edit makes no undo step', () => {
  expect(edit('Try', () => ({ refused: 'No.' }))).toBe('No.');
  edit('Nothing', (scenario) => scenario);
  expect(useDocument.getState().past).toEqual([]);
});

test('the edits of one gesture are undone together', () => {
  rename('first');
  rename('second', 'held key');
  rename('third', 'held key');
  undo();
  expect(currentScenario().name).toBe('first');
  redo();
  expect(currentScenario().name).toBe('third');
});

test('an edit after an undo drops what could be redone', () => {
  rename('first');
  undo();
  rename('second');
  redo();
  expect(currentScenario().name).toBe('second');
});
