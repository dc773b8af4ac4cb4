import { havingWords } from '../../../../core/base/search.ts';
import { Button } from '../../../ui/button.tsx';
import { startGroupDrag } from './saved-groups.ts';
import './saved-group-list.css';
import { Layers, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { IconButton } from '../../../ui/icon-button.tsx';
import { forgetGroup, placeGroup, useSavedGroups } from './saved-groups.ts';

/** Removing cannot be undone, so it takes a second press. */
function RemoveButton({ name }: { name: string }): ReactElement {
  const [asked, setAsked] = useState(false);
  if (!asked) return <IconButton small icon={Trash2} label={`Remove ${name}`} onClick={() => setAsked(true)} />;
  return (
    <Button
      ref={(button) => button?.focus()}
      look="small outlined"
      onBlur={() => setAsked(false)}
      onClick={() => forgetGroup(name)}
    >
      Remove?
    </Button>
  );
}

/** The library's section of the user's own groups. */
export function SavedGroupList({ query }: { query: string }): ReactElement | undefined {
  const names = havingWords(
    useSavedGroups((saved) => saved.names),
    query,
    String,
  );
  if (names.length === 0) return undefined;
  return (
    <section aria-label="My groups">
      <h2 className="eyebrow">My groups</h2>
      {names.map((name) => (
        <div key={name} className="saved-group">
          <button
            type="button"
            className="library-entry"
            draggable
            onDragStart={(event) => startGroupDrag(event, name)}
            onClick={() => placeGroup(name)}
          >
            <span className="kind-badge">
              <Layers size={16} aria-hidden />
            </span>
            <span>{name}</span>
          </button>
          <RemoveButton name={name} />
        </div>
      ))}
    </section>
  );
}
