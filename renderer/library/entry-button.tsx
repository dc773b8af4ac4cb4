import type { DragEvent, ReactElement } from 'react';
import { KindBadge } from '../ui/kind-badge.tsx';
import type { LibraryEntry } from './library-entries.ts';
import { placeEntry } from './place-entry.ts';

interface Props {
  readonly entry: LibraryEntry;
  /** In place of the kind's summary. */
  readonly detail?: string;
  readonly disabled?: boolean;
}

/** A click adds the node, and a drag carries it to the canvas. */
export function EntryButton({ entry, detail, disabled }: Props): ReactElement {
  const { kind, name, isPreset, node } = entry;
  const startDrag = ({ dataTransfer }: DragEvent): void => {
    dataTransfer.setData('application/x-tickworks-node', JSON.stringify(node));
    dataTransfer.effectAllowed = 'copy';
  };
  return (
    <button
      type="button"
      className="library-entry"
      aria-label={detail ? `${name}, ${detail}` : name}
      title={`${kind.summary}.\n\n${kind.rule}`}
      disabled={disabled}
      draggable={!disabled}
      onDragStart={startDrag}
      onClick={() => placeEntry(entry)}
    >
      <KindBadge kind={kind} />
      <span>
        {name}
        <small className="muted">{detail ?? (isPreset ? `${kind.name} preset` : kind.summary)}</small>
      </span>
    </button>
  );
}
