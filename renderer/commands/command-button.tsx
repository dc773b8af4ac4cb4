import type { ReactElement } from 'react';
import { isWithheld } from '../lesson/withheld-commands.ts';
import { type Command, runCommand, useCommandState } from './command.ts';
import { shortcutWords } from './key-names.ts';

interface Props {
  readonly command: Command;
  /** Shows the label beside the icon. */
  readonly worded?: boolean;
  readonly className?: string;
}

export function CommandButton({ command, worded, className = '' }: Props): ReactElement | null {
  const { enabled, checked } = useCommandState(command);
  if (!enabled && isWithheld(command.id)) return null;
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
