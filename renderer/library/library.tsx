import { search } from '../../core/base/search.ts';
import { drawParts } from '../ui/slots.tsx';
import { wordsOfKind } from './library-entries.ts';
import { libraryParts } from './slots.ts';
import './library.css';
import { ChevronRight, Search } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { KIND_GROUPS } from '../../core/kinds/api/kind.ts';
import { useIsSolving } from '../state/document/solving.ts';
import { EntryButton } from './entry-button.tsx';
import { LIBRARY_ENTRIES, type LibraryEntry } from './library-entries.ts';
import { placeEntry } from './place-entry.ts';

function entryButtons(entries: readonly LibraryEntry[]): ReactElement[] {
  return entries.map((entry) => <EntryButton key={`${entry.kind.id}/${entry.name}`} entry={entry} />);
}

function Group({ name }: { name: string }): ReactElement | null {
  const entries = LIBRARY_ENTRIES.filter(({ kind }) => kind.group === name);
  const presets = entries.filter(({ isPreset }) => isPreset);
  if (entries.length === 0) return null;
  return (
    <section aria-label={name} id={`library-${name}`}>
      <h2 className="eyebrow">{name}</h2>
      {entryButtons(entries.filter(({ isPreset }) => !isPreset))}
      {presets.length > 0 && (
        <details className="fold">
          <summary>
            <ChevronRight size={14} aria-hidden />
            {presets.length === 1 ? '1 preset' : `${presets.length} presets`}
          </summary>
          {entryButtons(presets)}
        </details>
      )}
    </section>
  );
}

/** Shows every group at a glance, though the list is longer than the window. */
function GroupLinks(): ReactElement {
  return (
    <div className="library-groups">
      {KIND_GROUPS.map((name) => (
        <button
          key={name}
          type="button"
          aria-label={`Go to ${name}`}
          onClick={() => document.getElementById(`library-${name}`)?.scrollIntoView()}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export function Library(): ReactElement {
  const [query, setQuery] = useState('');
  const isSolving = useIsSolving();
  const found = query.trim() === '' ? undefined : search(LIBRARY_ENTRIES, query, ({ kind }) => wordsOfKind(kind));
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void => {
    if (key === 'Enter' && found?.[0]) {
      placeEntry(found[0]);
      setQuery('');
    }
    if (key === 'Escape') {
      setQuery('');
      currentTarget.blur();
    }
  };
  return (
    <aside className="library" aria-label="Library">
      <label className="box">
        <Search size={14} aria-hidden />
        <input
          type="search"
          aria-label="Search nodes"
          placeholder="Search nodes"
          spellCheck={false}
          data-settled={query === ''}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      {!found && !isSolving && <GroupLinks />}
      <div className="library-list" data-searching={found !== undefined}>
        {!isSolving && drawParts(libraryParts('librarySections'), { query })}
        {found ? entryButtons(found) : KIND_GROUPS.map((name) => <Group key={name} name={name} />)}
        {found?.length === 0 && <p className="muted">No node matches “{query}”.</p>}
      </div>
      {!isSolving && drawParts(libraryParts('libraryButtons'), { query })}
    </aside>
  );
}
