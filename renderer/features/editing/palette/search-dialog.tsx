import { type ReactElement, type ReactNode, useCallback } from 'react';
import { search } from '../../../../core/base/search.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { SearchList } from '../../../ui/search-list.tsx';
import { closePalette } from './palette-store.ts';

export interface Choice {
  readonly name: string;
  /** Searched too, after the name. */
  readonly words?: string;
  /** Drawn only for the rows that are listed. */
  readonly mark: () => ReactNode;
  readonly detail?: string;
  readonly note?: ReactNode;
  readonly disabled?: boolean;
  readonly choose: () => void;
}

interface Props {
  readonly title: string;
  readonly placeholder: string;
  /** A list to be searched, or a search of its own. */
  readonly choices: readonly Choice[] | ((query: string) => readonly Choice[]);
  readonly nothing?: string;
}

/** A list to type into and pick from. It closes before the choice acts. */
export function SearchDialog({ title, placeholder, choices, nothing }: Props): ReactElement {
  const find = useCallback(
    (query: string) => (typeof choices === 'function' ? choices(query) : search(choices, query, ({ words }) => words)),
    [choices],
  );
  const pick = ({ choose }: Choice): void => {
    closePalette();
    choose();
  };
  return (
    <Dialog title={title} className="palette" onClose={closePalette}>
      <SearchList label={placeholder} nothing={nothing} find={find} isDisabled={({ disabled }) => disabled} pick={pick}>
        {({ mark, name, detail, note }) => (
          <>
            <span className="palette-mark">{mark()}</span>
            <span className="palette-name">{name}</span>
            <span className="palette-detail">{detail}</span>
            {note && <span className="option-note">{note}</span>}
          </>
        )}
      </SearchList>
    </Dialog>
  );
}
