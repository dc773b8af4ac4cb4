import type { ReactElement, ReactNode } from 'react';
import { NamedCommandButton } from '../commands/command-button.tsx';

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
      {deletable && <NamedCommandButton id="delete" />}
    </header>
  );
}
