import { ViewportPortal } from '@xyflow/react';
import type { ReactElement } from 'react';
import { groupName } from '../../../../core/model/group-tree.ts';
import { NOTE } from '../../../../core/model/note-size.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { useDocument } from '../../../state/document/document-store.ts';

/** Group frames and sticky notes, only to be looked at. */
export function Backdrop(): ReactElement {
  const frames = useCanvas(({ scene }) => scene.frames);
  const notes = useDocument(({ scenario }) => scenario.notes);
  const noteStyle = {
    width: NOTE.width,
    padding: NOTE.padding,
    fontSize: NOTE.fontSize,
    lineHeight: `${NOTE.lineHeight}px`,
  };
  return (
    <ViewportPortal>
      {frames.map(({ group, x, y, width, height }) => (
        <section key={group.id} className="group-frame" style={{ left: x, top: y, width, height }}>
          <header>
            <span>{groupName(group)}</span>
          </header>
        </section>
      ))}
      {notes?.map(({ text, position: { x, y } }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a note is known by its place in the list.
        <div key={index} role="note" className="sticky-note" style={{ ...noteStyle, left: x, top: y }}>
          {text}
        </div>
      ))}
    </ViewportPortal>
  );
}
