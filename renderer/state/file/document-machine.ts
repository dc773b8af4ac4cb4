import { and, assertEvent, assign, fromPromise, setup } from 'xstate';
import type { Scenario } from '../../../core/model/scenario.ts';
import type { HostFile, LeftDraft } from '../../host/host.ts';

/** Counted from the first edit that is not yet kept, so steady editing cannot put it off. */
const AUTOSAVE_DELAY_MS = 500;
const AUTOSAVE_RETRY_MS = 2000;

export interface Opened {
  readonly scenario: Scenario;
  /** Null for a new scenario or an example. */
  readonly file: HostFile | null;
  readonly warnings?: readonly string[];
  /** The run starts as soon as it is shown. */
  readonly running?: boolean;
  /** It comes from a draft, and is in no file yet. */
  readonly restored?: boolean;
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

/** The file is no longer as it was opened or last saved. */
export class ChangedElsewhere extends Error {}

/** Whatever the machine does to the world outside it. */
export interface DocumentServices {
  /** Asks where when `file` has no handle. Gives null if the user cancels. Throws `ChangedElsewhere`, unless told to overwrite. */
  write(scenario: Scenario, file: HostFile | null, overwrite: boolean): Promise<HostFile | null>;
  show(opened: Opened): void;
  /** Replaces the draft, or removes it for null. */
  keep(work: { scenario: Scenario; title: string; file: HostFile | null } | null): Promise<void>;
}

export interface DocumentContext {
  readonly services: DocumentServices;
  readonly file: HostFile | null;
  readonly current: Scenario;
  /** As it was last opened or saved. Undoing back to it makes the document clean again. Null for restored work. */
  readonly saved: Scenario | null;
  /** What the draft holds. */
  readonly kept: Scenario | null;
  readonly autosaveFault?: string;
  /** Work from an earlier run, to offer as soon as nothing else is at stake. */
  readonly left?: LeftDraft;
  readonly warnings: readonly string[];
  readonly departure?: Departure;
  readonly error?: unknown;
}

type DocumentEvent =
  | { type: 'edited'; scenario: Scenario }
  | { type: 'depart'; departure: Departure }
  | { type: 'found'; draft: LeftDraft }
  | { type: 'leaving' | 'save' | 'saveAs' | 'overwrite' | 'discard' | 'cancel' | 'warningsRead' };

type Saved = Pick<DocumentContext, 'file' | 'saved'>;

export function isUnsaved({ current, saved }: DocumentContext): boolean {
  return current !== saved;
}

function workToKeep(context: DocumentContext): Scenario | null {
  return isUnsaved(context) ? context.current : null;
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
    draftIsStale: ({ context }) => context.kept !== workToKeep(context),
    workWasLeft: ({ context }) => context.left !== undefined,
    changedElsewhere: ({ event }) => 'error' in event && event.error instanceof ChangedElsewhere,
    cancelled: ({ event }) => 'output' in event && event.output === null,
  },
  actors: {
    write: fromPromise<Saved | null, DocumentContext & { elsewhere: boolean; overwrite: boolean }>(
      async ({ input }) => {
        const { services, current, file, elsewhere, overwrite } = input;
        const written = await services.write(current, file && elsewhere ? { ...file, handle: null } : file, overwrite);
        return written && { file: written, saved: current };
      },
    ),
    keep: fromPromise<Scenario | null, DocumentContext>(async ({ input }) => {
      const scenario = workToKeep(input);
      await input.services.keep(scenario && { scenario, title: titleOf(input), file: input.file });
      return scenario;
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
        ? {
            file: opened.file,
            current: opened.scenario,
            warnings: opened.warnings ?? [],
            ...(opened.restored ? { saved: null, kept: opened.scenario } : { saved: opened.scenario }),
          }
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
    kept: null,
    warnings: [],
  }),
  type: 'parallel',
  on: {
    edited: { actions: 'noteEdit' },
    found: { actions: assign({ left: ({ event }) => event.draft }) },
    warningsRead: { actions: 'forgetWarnings' },
  },
  states: {
    file: {
      initial: 'clean',
      states: {
        clean: {
          always: [
            { guard: 'unsaved', target: 'dirty' },
            { guard: 'workWasLeft', target: 'recovering' },
          ],
          on: { depart: { target: 'departing', actions: 'noteDeparture' }, save: 'saving', saveAs: 'saving' },
        },
        dirty: {
          always: { guard: 'allSaved', target: 'clean' },
          on: { depart: { target: 'confirming', actions: 'noteDeparture' }, save: 'saving', saveAs: 'saving' },
        },
        recovering: {
          exit: assign({ left: undefined }),
          on: { depart: { target: 'departing', actions: 'noteDeparture' }, cancel: 'clean' },
        },
        confirming: { on: { save: 'saving', discard: 'departing', cancel: 'staying' } },
        saving: {
          invoke: {
            src: 'write',
            input: ({ context, event }) => ({
              ...context,
              elsewhere: event.type === 'saveAs',
              overwrite: event.type === 'overwrite',
            }),
            onDone: [
              { guard: 'cancelled', target: 'staying' },
              { target: 'written', actions: { type: 'noteSaved', params: ({ event }) => event.output } },
            ],
            onError: [
              { guard: 'changedElsewhere', target: 'conflicted' },
              { target: 'saveFailed', actions: 'noteError' },
            ],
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
        conflicted: {
          on: {
            overwrite: 'saving',
            saveAs: 'saving',
            depart: { target: 'departing', actions: ['abandonDeparture', 'noteDeparture'] },
            cancel: 'staying',
          },
        },
        saveFailed: { on: { save: 'saving', saveAs: 'saving', cancel: 'staying' } },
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
    },
    // It has its own region so that it goes on while a question or a file dialog is open.
    autosave: {
      initial: 'kept',
      states: {
        kept: { always: { guard: 'draftIsStale', target: 'waiting' } },
        waiting: {
          always: { guard: 'allSaved', target: 'keeping' },
          after: { [AUTOSAVE_DELAY_MS]: 'keeping' },
          on: { leaving: 'keeping' },
        },
        keeping: {
          invoke: {
            src: 'keep',
            input: ({ context }) => context,
            onDone: {
              target: 'kept',
              actions: assign(({ event }) => ({ kept: event.output, autosaveFault: undefined })),
            },
            onError: {
              target: 'failed',
              actions: assign({ autosaveFault: ({ event }) => (event.error as Error).message }),
            },
          },
        },
        failed: { after: { [AUTOSAVE_RETRY_MS]: 'keeping' }, on: { leaving: 'keeping' } },
      },
    },
  },
});
