import { Check } from 'lucide-react';
import { type Command, isEnabled, runCommand } from '../../../commands/command.ts';
import { allCommands } from '../../../commands/commands.ts';
import { KeyCaps } from './key-caps.tsx';
import type { Choice } from './search-dialog.tsx';

/** Ids of the commands last picked, the latest first. */
let recent: readonly string[] = [];
const MOST_RECENT = 5;

function choiceOf(command: Command): Choice {
  const { id, label, menu, group, shortcuts, icon } = command;
  const checked = command.checked?.();
  const Mark = checked ? Check : icon;
  return {
    name: label,
    words: `${menu} ${group} ${id}`,
    mark: () => Mark && <Mark size={16} aria-hidden />,
    detail: checked ? `${menu} · on` : menu,
    note: shortcuts && <KeyCaps shortcuts={shortcuts.slice(0, 1)} />,
    disabled: !isEnabled(command),
    choose(): void {
      recent = [...new Set([id, ...recent])].slice(0, MOST_RECENT);
      runCommand(command);
    },
  };
}

/** Every command: those picked lately first, and those that cannot be used now last. */
export function commandChoices(): Choice[] {
  const rank = (command: Command): number =>
    !isEnabled(command) ? MOST_RECENT + 1 : recent.includes(command.id) ? recent.indexOf(command.id) : MOST_RECENT;
  return allCommands()
    .filter(({ id }) => id !== 'palette')
    .sort((a, b) => rank(a) - rank(b))
    .map(choiceOf);
}
