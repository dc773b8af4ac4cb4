import type { ReactElement } from 'react';
import { type Command, isWithheld, runCommand, useCommandState } from './command.ts';
import { commandNamed } from './commands.ts';
import { shortcutWords } from './key-names.ts';

interface Props {
  readonly command: Command;
  /** Shows the label beside the icon. */
  readonly worded?: boolean;
  readonly className?: string;
}

export function CommandButton({ command, worded, className = '' }: Props): ReactElement | null {
  const { enabled, checked } = useCommandState(command);
  if (!enabled && isWithheld(command)) return null;
  const { icon: Icon, shortcuts } = command;
  const name = command.label.replace('…', '');
  return (
    <button
      type="button"
      className={`button ${worded ? '' : 'icon-only'} ${className}`}
      aria-label={name}
      aria-pressed={checked}
      title={shortcuts ? `${name} (${shortcutWords(shortcuts[0])})` : name}
      disabled={!enabled}
      onClick={() => runCommand(command)}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {worded && name}
    </button>
  );
}

/** A button for another part's command, if the editor has it. */
export function NamedCommandButton({ id, ...look }: Omit<Props, 'command'> & { id: string }): ReactElement | undefined {
  const command = commandNamed(id);
  return command && <CommandButton command={command} {...look} />;
}
