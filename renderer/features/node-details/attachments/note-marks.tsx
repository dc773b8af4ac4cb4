import type { Card } from '../../../../core/editing/scene/card.ts';
import './attachments.css';
import { Presentation, StickyNote } from 'lucide-react';
import type { ReactElement } from 'react';
import { attached, BUILT_IN_ATTACHMENTS } from '../../../../core/model/attachment.ts';

/** A mark for each note, which shows its text under the pointer. */
export function NoteMarks({ card: { node: holder } }: { card: Card }): ReactElement | null {
  if (!holder.attachments) return null;
  return (
    <div className="note-marks">
      {BUILT_IN_ATTACHMENTS.map(({ id, name, shownTo }) => {
        const text = attached(holder, id);
        const Icon = shownTo === 'presenter' ? Presentation : StickyNote;
        return text ? (
          <span key={id} role="img" aria-label={`${name}: ${text}`} data-text={text}>
            <Icon size={14} strokeWidth={2.4} aria-hidden />
          </span>
        ) : null;
      })}
    </div>
  );
}
