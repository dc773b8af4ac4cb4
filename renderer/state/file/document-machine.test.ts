import { afterEach, expect, test, vi } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { emptyScenario } from '../../../core/editing/edits.ts';
import { type DocumentServices, documentMachine } from './document-machine.ts';

const FILE = { name: 'mine.json', handle: 'handle' };
const named = (name: string) => ({ ...emptyScenario(), name });

function editedDocument(write: DocumentServices['write'] = async () => FILE) {
  const services = { write: vi.fn(write), show: vi.fn(), keep: vi.fn(async () => {}) };
  const original = named('original');
  const actor = createActor(documentMachine, { input: { services, scenario: original } }).start();
  actor.send({ type: 'edited', scenario: named('edited') });
  const departure = { proceed: vi.fn(async () => ({ scenario: named('next'), file: null })), abandon: vi.fn() };
  const reaches = (state: string) => waitFor(actor, ({ value }) => value.file === state, { timeout: 1000 });
  return { actor, services, original, departure, reaches };
}

afterEach(() => vi.useRealTimers());

test('undoing back to what was saved makes the document clean', () => {
  const { actor, original } = editedDocument();
  expect(actor.getSnapshot().value.file).toBe('dirty');
  actor.send({ type: 'edited', scenario: original });
  expect(actor.getSnapshot().value.file).toBe('clean');
});

test('answering Save writes the changes before another scenario is shown', async () => {
  const { actor, services, departure, reaches } = editedDocument();
  actor.send({ type: 'depart', departure });
  actor.send({ type: 'save' });
  expect(departure.proceed).not.toHaveBeenCalled();
  const { context } = await reaches('clean');
  expect(services.write).toHaveBeenCalledWith(named('edited'), null, false);
  expect(services.show).toHaveBeenCalledOnce();
  expect(context).toMatchObject({ current: { name: 'next' }, file: null });
});

test('cancelling the save dialog abandons the departure and keeps the changes', async () => {
  const { actor, departure, reaches } = editedDocument(async () => null);
  actor.send({ type: 'depart', departure });
  actor.send({ type: 'save' });
  await reaches('dirty');
  expect(departure.abandon).toHaveBeenCalledOnce();
  expect(departure.proceed).not.toHaveBeenCalled();
});

test('a failed save can be tried somewhere else', async () => {
  const { actor, services, reaches } = editedDocument();
  actor.send({ type: 'save' });
  await reaches('clean');
  actor.send({ type: 'edited', scenario: named('again') });
  services.write.mockRejectedValueOnce(new Error('The disk is full.'));
  actor.send({ type: 'save' });
  expect((await reaches('saveFailed')).context.error).toEqual(new Error('The disk is full.'));
  actor.send({ type: 'saveAs' });
  await reaches('clean');
  expect(services.write.mock.calls.map(([, file]) => file)).toEqual([null, FILE, { ...FILE, handle: null }]);
});

test('an edit made during a save is asked about again', async () => {
  const { actor, departure, reaches } = editedDocument();
  actor.send({ type: 'depart', departure });
  actor.send({ type: 'save' });
  actor.send({ type: 'edited', scenario: named('late') });
  expect((await reaches('confirming')).context.saved.name).toBe('edited');
});

test('a file that fails to open leaves discarded changes in place', async () => {
  const { actor, services, departure, reaches } = editedDocument();
  departure.proceed.mockRejectedValue(new Error('Not JSON.'));
  actor.send({ type: 'depart', departure });
  actor.send({ type: 'discard' });
  await reaches('openFailed');
  actor.send({ type: 'cancel' });
  expect(actor.getSnapshot().value.file).toBe('dirty');
  expect(services.show).not.toHaveBeenCalled();
});

test('every edit is in a draft within two seconds, during steady editing and behind a question too', async () => {
  vi.useFakeTimers();
  const { actor, services, departure } = editedDocument();
  const keptEdit = () => Number(services.keep.mock.lastCall?.[0].title);
  for (let edit = 0; edit < 50; edit++) {
    actor.send({ type: 'edited', scenario: named(String(edit)) });
    await vi.advanceTimersByTimeAsync(100);
    if (edit >= 19) expect(keptEdit()).toBeGreaterThanOrEqual(edit - 19);
  }
  actor.send({ type: 'edited', scenario: named('50') });
  actor.send({ type: 'depart', departure });
  await vi.advanceTimersByTimeAsync(2000);
  expect(keptEdit()).toBe(50);
  actor.send({ type: 'save' });
  await vi.advanceTimersByTimeAsync(0);
  expect(services.keep).toHaveBeenLastCalledWith(null);
});

test('a failed autosave is reported until a later try works', async () => {
  vi.useFakeTimers();
  const { actor, services } = editedDocument();
  services.keep.mockRejectedValueOnce(new Error('The disk is full.'));
  await vi.advanceTimersByTimeAsync(1000);
  expect(actor.getSnapshot().context.autosaveFault).toBe('The disk is full.');
  await vi.advanceTimersByTimeAsync(2000);
  expect(actor.getSnapshot().context).toMatchObject({ autosaveFault: undefined, kept: { name: 'edited' } });
});

test('left work is not offered while accepting it would cost other changes', () => {
  const { actor, original } = editedDocument();
  actor.send({ type: 'found', draft: { title: 'old', text: '', file: null, keptAt: 1 } });
  expect(actor.getSnapshot().value.file).toBe('dirty');
  actor.send({ type: 'edited', scenario: original });
  expect(actor.getSnapshot().value.file).toBe('recovering');
});
