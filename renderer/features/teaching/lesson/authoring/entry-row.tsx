import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Fold } from '../../../../ui/fold.tsx';
import { IconButton } from '../../../../ui/icon-button.tsx';

interface Props {
  readonly name: string;
  readonly notes: readonly (string | false)[];
  readonly removal: 'Unlock' | 'Remove';
  readonly remove: () => void;
  readonly children: ReactNode;
}

/** A lock, part or cable in one line, which unfolds to its details. */
export function EntryRow({ name, notes, removal, remove, children }: Props): ReactElement {
  return (
    <li className="author-row" aria-label={name}>
      <Fold title={[name, ...notes].filter(Boolean).join(' · ')}>{children}</Fold>
      <IconButton small icon={X} label={`${removal} ${name}`} onClick={remove} />
    </li>
  );
}
