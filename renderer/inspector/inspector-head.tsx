import type { ReactElement, ReactNode } from 'react';
import { CommandButton } from '../commands/command-button.tsx';
import { deleteCommand } from '../features/editing/edit-commands.ts';

interface Props {
  readonly badge: ReactNode;
  readonly title: string;
  readonly note: string;
  readonly deletable?: boolean;
}

export function InspectorHead({ badge, title, note, deletable }: Props): ReactElement {
  return (
    <header className="inspector-head">
      {badge}
      <div>
        <h2>{title}</h2>
        <p className="muted" title={note}>
          {note}
        </p>
      </div>
      {deletable && <CommandButton command={deleteCommand} />}
    </header>
  );
}
