import { and, assertEvent, assign, fromPromise, setup } from 'xstate';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { HostFile } from '../host/host.ts';

export interface Opened {
  readonly scenario: Scenario;
  /** Null for a new scenario or an example. */
  readonly file: HostFile | null;
  readonly warnings?: readonly string[];
  /** The run starts as soon as it is shown. */
  readonly running?: boolean;
}

/** Something that would lose unsaved changes: opening another scenario, or closing the window. */
export interface Departure {
  /** Gives what is to take the open scenario's place, or null for nothing. */
  proceed(): Promise<Opened | null>;
  /** The user chose to stay, or saving failed. */
  abandon?(): void;
}

/** A file that is no scenario, with each of its faults. */
export class BadFile extends Error {
  readonly fileName: string;
  readonly problems: readonly string[];

  constructor(fileName: string, problems: readonly string[]) {
    super(problems.join('\n'));
    this.fileName = fileName;
    this.problems = problems;
  }
}

/** Whatever the machine does to the world outside it. */
export interface DocumentServices {
  /** Asks where when `file` has no handle. Gives null if the user cancels. */
  write(scenario: Scenario, file: HostFile | null): Promise<HostFile | null>;
  show(opened: Opened): void;
}

export interface DocumentContext {
  readonly services: DocumentServices;
  readonly file: HostFile | null;
  readonly current: Scenario;
  /** As it was last opened or saved. Undoing back to it makes the document clean again. */
  readonly saved: Scenario;
  readonly warnings: readonly string[];
  readonly departure?: Departure;
  readonly error?: unknown;
}

type DocumentEvent =
  | { type: 'edited'; scenario: Scenario }
  | { type: 'depart'; departure: Departure }
  | { type: 'save' | 'saveAs' | 'discard' | 'cancel' | 'warningsRead' };

type Saved = Pick<DocumentContext, 'file' | 'saved'>;

export function isUnsaved({ current, saved }: DocumentContext): boolean {
  return current !== saved;
}

export function titleOf({ file, current }: DocumentContext): string {
  return file?.name ?? (current.name || 'Untitled');
}

export const documentMachine = setup({
  types: {
    context: {} as DocumentContext,
    events: {} as DocumentEvent,
    input: {} as { services: DocumentServices; scenario: Scenario },
  },
  guards: {
    unsaved: ({ context }) => isUnsaved(context),
    allSaved: ({ context }) => !isUnsaved(context),
    departing: ({ context }) => context.departure !== undefined,
    cancelled: ({ event }) => 'output' in event && event.output === null,
  },
  actors: {
    write: fromPromise<Saved | null, DocumentContext & { elsewhere: boolean }>(async ({ input }) => {
      const { services, current, file, elsewhere } = input;
      const written = await services.write(current, file && elsewhere ? { ...file, handle: null } : file);
      return written && { file: written, saved: current };
    }),
    proceed: fromPromise<Opened | null, Departure | undefined>(async ({ input }) => (await input?.proceed()) ?? null),
  },
  actions: {
    noteEdit: assign(({ event }) => {
      assertEvent(event, 'edited');
      return { current: event.scenario };
    }),
    noteDeparture: assign(({ event }) => {
      assertEvent(event, 'depart');
      return { departure: event.departure };
    }),
    abandonDeparture: ({ context }) => context.departure?.abandon?.(),
    forgetDeparture: assign({ departure: undefined }),
    noteSaved: assign((_, saved: Saved | null) => ({ ...saved })),
    noteOpened: assign((_, opened: Opened | null) =>
      opened
        ? { file: opened.file, current: opened.scenario, saved: opened.scenario, warnings: opened.warnings ?? [] }
        : {},
    ),
    showOpened: ({ context }, opened: Opened | null) => opened && context.services.show(opened),
    noteError: assign({ error: ({ event }) => ('error' in event ? event.error : undefined) }),
    forgetWarnings: assign({ warnings: [] }),
  },
}).createMachine({
  id: 'document',
  context: ({ input: { services, scenario } }) => ({
    services,
    file: null,
    current: scenario,
    saved: scenario,
    warnings: [],
  }),
  initial: 'clean',
  on: { edited: { actions: 'noteEdit' }, warningsRead: { actions: 'forgetWarnings' } },
  states: {
    clean: {
      always: { guard: 'unsaved', target: 'dirty' },
      on: { depart: { target: 'departing', actions: 'noteDeparture' }, save: 'saving', saveAs: 'saving' },
    },
    dirty: {
      always: { guard: 'allSaved', target: 'clean' },
      on: { depart: { target: 'confirming', actions: 'noteDeparture' }, save: 'saving', saveAs: 'saving' },
    },
    confirming: { on: { save: 'saving', discard: 'departing', cancel: 'staying' } },
    saving: {
      invoke: {
        src: 'write',
        input: ({ context, event }) => ({ ...context, elsewhere: event.type === 'saveAs' }),
        onDone: [
          { guard: 'cancelled', target: 'staying' },
          { target: 'written', actions: { type: 'noteSaved', params: ({ event }) => event.output } },
        ],
        onError: { target: 'saveFailed', actions: 'noteError' },
      },
    },
    written: {
      // An edit made while the file was being written is not in it, so the question is put again.
      always: [
        { guard: and(['departing', 'unsaved']), target: 'confirming' },
        { guard: 'departing', target: 'departing' },
        { target: 'clean' },
      ],
    },
    saveFailed: { on: { saveAs: 'saving', cancel: 'staying' } },
    staying: { entry: ['abandonDeparture', 'forgetDeparture'], always: 'clean' },
    departing: {
      exit: 'forgetDeparture',
      invoke: {
        src: 'proceed',
        input: ({ context }) => context.departure,
        onDone: {
          target: 'clean',
          actions: [
            { type: 'noteOpened', params: ({ event }) => event.output },
            { type: 'showOpened', params: ({ event }) => event.output },
          ],
        },
        onError: { target: 'openFailed', actions: 'noteError' },
      },
    },
    openFailed: { on: { cancel: 'clean' } },
  },
});
