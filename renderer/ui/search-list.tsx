import { Search } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { LongList } from './long-list.tsx';

interface Props<Item> {
  readonly label: string;
  readonly placeholder?: string;
  /** Said when nothing is found. */
  readonly nothing?: string;
  readonly find: (query: string) => readonly Item[];
  readonly isDisabled?: (item: Item) => boolean | undefined;
  readonly pick: (item: Item) => void;
  readonly children: (item: Item) => ReactNode;
}

/** A box to type into, which takes the focus, over a list to pick from. */
export function SearchList<Item>({
  label,
  placeholder = label,
  nothing = 'Nothing matches.',
  find,
  isDisabled,
  pick,
  children,
}: Props<Item>): ReactElement {
  const id = useId();
  const [{ query, pointed }, setState] = useState<{ query: string; pointed?: number }>({ query: '' });
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.focus({ preventScroll: true }), []);
  const found = useMemo(() => find(query), [find, query]);
  const usable = [...found.keys()].filter((index) => !isDisabled?.(found[index]));
  const active = pointed ?? usable[0];
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (step !== 0) setState({ query, pointed: usable.at((usable.indexOf(active) + step) % usable.length) });
    else if (found[active]) pick(found[active]);
  };
  return (
    <>
      <div className="box">
        <Search size={14} aria-hidden />
        <input
          ref={input}
          role="combobox"
          aria-expanded
          aria-label={label}
          aria-controls={id}
          aria-activedescendant={found[active] && `${id}-${active}`}
          placeholder={placeholder}
          spellCheck={false}
          autoComplete="off"
          value={query}
          onChange={({ target }) => setState({ query: target.value })}
          onKeyDown={onKeyDown}
        />
      </div>
      <LongList
        key={query}
        id={id}
        className="search-list"
        role="listbox"
        aria-label={label}
        tabIndex={0}
        hidden={found.length === 0}
        items={found}
        shown={active}
        onKeyDown={onKeyDown}
        rowProps={(item, index) => ({
          id: `${id}-${index}`,
          role: 'option',
          className: 'option',
          'aria-selected': index === active,
          'aria-disabled': isDisabled?.(item) ?? false,
          onPointerMove: () => index === active || isDisabled?.(item) || setState({ query, pointed: index }),
          onClick: () => isDisabled?.(item) || pick(item),
        })}
      >
        {children}
      </LongList>
      <p className="search-nothing muted" role="status">
        {found.length === 0 && nothing}
      </p>
    </>
  );
}
