import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { Dialog } from '../../../ui/dialog.tsx';
import { bestMatches, type Named } from './best-matches.ts';
import { closePalette } from './palette-store.ts';

export interface Choice extends Named {
  /** Unique in its list. */
  readonly key: string;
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
  readonly choices: readonly Choice[];
  readonly nothing?: string;
}

const MOST_LISTED = 100;

/** A list to type into and pick from. It closes before the choice acts. */
export function SearchDialog({ title, placeholder, choices, nothing = 'Nothing matches.' }: Props): ReactElement {
  const [query, setQuery] = useState('');
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.focus(), []);
  const found = bestMatches(choices, query);
  const listed = found.slice(0, MOST_LISTED);
  // The row in hand is known without waiting for the list to settle, so Enter straight after typing is safe.
  const [pointed, setPointed] = useState<string>();
  const usable = listed.filter(({ disabled }) => !disabled);
  const inHand = usable.find(({ key }) => key === pointed) ?? usable[0];
  const pick = ({ choose }: Choice): void => {
    closePalette();
    choose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (inHand) pick(inHand);
  };
  const type = (text: string): void => {
    setQuery(text);
    setPointed(undefined);
  };
  return (
    <Dialog title={title} className="palette" onClose={closePalette}>
      <Command
        shouldFilter={false}
        loop
        vimBindings={false}
        label={placeholder}
        value={inHand?.key ?? ''}
        onValueChange={setPointed}
        onKeyDown={onKeyDown}
      >
        <div className="box">
          <Search size={16} aria-hidden />
          <Command.Input ref={input} value={query} onValueChange={type} placeholder={placeholder} />
        </div>
        <Command.List label={title} hidden={listed.length === 0} tabIndex={0}>
          {listed.map((choice) => (
            <Command.Item
              key={choice.key}
              value={choice.key}
              className="option"
              disabled={choice.disabled}
              onSelect={() => pick(choice)}
            >
              <span className="palette-mark">{choice.mark()}</span>
              <span className="palette-name">{choice.name}</span>
              <span className="palette-detail">{choice.detail}</span>
              {choice.note && <span className="option-note">{choice.note}</span>}
            </Command.Item>
          ))}
        </Command.List>
      </Command>
      <p className="palette-foot muted" role="status">
        {found.length === 0 && nothing}
        {found.length > MOST_LISTED && `Type to search ${(found.length - MOST_LISTED).toLocaleString('en')} more.`}
      </p>
    </Dialog>
  );
}
