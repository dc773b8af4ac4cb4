import type { LucideIcon } from 'lucide-react';
import { useSyncExternalStore } from 'react';
import { commitTyping } from '../host/commit-typing.ts';
import { useDocument } from '../state/document/document-store.ts';
import { useEnteredGroup } from '../state/document/entered-group.ts';
import { isSolving } from '../state/document/solving.ts';
import { usePreferences } from '../state/preferences.ts';
import { useLive } from '../state/run/live-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { useTheme } from '../state/theme.ts';

export const MENUS = ['File', 'Edit', 'Run', 'View', 'Help'] as const;

/** One thing that the user can ask for. The toolbar, shortcuts, menus, palette and shortcut sheet all read the same object. */
export interface Command {
  readonly id: string;
  readonly label: string;
  readonly menu: (typeof MENUS)[number];
  /** A line separates neighbours in a menu whose groups differ. */
  readonly group: string;
  readonly icon?: LucideIcon;
  /** Such as `Mod+Shift+S`, where Mod is Ctrl or Command. The first is the one shown. */
  readonly shortcuts?: readonly string[];
  /** Left out of the menu bar: it moves the focus, and is found in the palette and on the shortcut sheet. */
  readonly unlisted?: boolean;
  /** Its row on the shortcut sheet, where it shares one with others. */
  readonly sheetRow?: readonly [words: string, shortcut: string];
  /** It would solve a lesson for the student, or change what only its teacher may. */
  readonly teacherOnly?: boolean;
  /** `enabled` and `checked` may read only what `onCommandStates` listens to. */
  enabled?(): boolean;
  checked?(): boolean;
  run(): void;
}

export function isWithheld({ teacherOnly }: Pick<Command, 'teacherOnly'>): boolean {
  return teacherOnly === true && isSolving();
}

export function isEnabled(command: Command): boolean {
  return !isWithheld(command) && (command.enabled?.() ?? true);
}

/** Does nothing while the command is disabled or a dialog waits for an answer. */
export function runCommand(command: Command): void {
  if (document.querySelector('dialog[open]')) return;
  commitTyping();
  if (isEnabled(command)) command.run();
}

/** Calls `listener` whenever a command may have become enabled, disabled, checked or unchecked. */
export function onCommandStates(listener: () => void): () => void {
  const stops = [
    ...[useDocument, useEnteredGroup, useSelection, usePreferences, useTheme].map((store) => store.subscribe(listener)),
    useLive.subscribe((live, before) => {
      if (live.state !== before.state || live.speed !== before.speed) listener();
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

export function useCommandState(command: Command): { enabled: boolean; checked: boolean | undefined } {
  return {
    enabled: useSyncExternalStore(onCommandStates, () => isEnabled(command)),
    checked: useSyncExternalStore(onCommandStates, () => command.checked?.()),
  };
}
