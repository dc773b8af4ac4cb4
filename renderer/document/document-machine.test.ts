import { expect, test, vi } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { emptyScenario } from '../../core/scenario/edits.ts';
import { type DocumentServices, documentMachine } from './document-machine.ts';

const FILE = { name: 'mine.json', handle: 'handle' };
const named = (name: string) => ({ ...emptyScenario(), name });

function editedDocument(write: DocumentServices['write'] = async () => FILE) {
  const services = { write: vi.fn(write), show: vi.fn() };
  const original = named('original');
  const actor = createActor(documentMachine, { input: { services, scenario: original } }).start();
  actor.send({ type: 'edited', scenario: named('edited') });
  const departure = { proceed: vi.fn(async () => ({ scenario: named('next'), file: null })), abandon: vi.fn() };
  const reaches = (state: string) => waitFor(actor, ({ value }) => value === state, { timeout: 1000 });
  return { actor, services, original, departure, reaches };
}

test('undoing back to what was saved makes the document clean', () => {
  const { actor, original } = editedDocument();
  expect(actor.getSnapshot().value).toBe('dirty');
  actor.send({ type: 'edited', scenario: original });
  expect(actor.getSnapshot().value).toBe('clean');
});

test('answering Save writes the changes before another scenario is shown', async () => {
  const { actor, services, departure, reaches } = editedDocument();
  actor.send({ type: 'depart', departure });
  actor.send({ type: 'save' });
  expect(departure.proceed).not.toHaveBeenCalled();
  const { context } = await reaches('clean');
  expect(services.write).toHaveBeenCalledWith(named('edited'), null);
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
  expect(actor.getSnapshot().value).toBe('dirty');
  expect(services.show).not.toHaveBeenCalled();
});
