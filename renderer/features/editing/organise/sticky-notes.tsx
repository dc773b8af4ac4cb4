import { ViewportPortal } from '@xyflow/react';
import { X } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactElement, useState } from 'react';
import { addNote, changeNote } from '../../../../core/editing/edits/notes.ts';
import { NOTE } from '../../../../core/model/note-size.ts';
import type { Note, Position } from '../../../../core/model/scenario.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { edit } from '../../../state/document/document-store.ts';
import { select } from '../../../state/selection-store.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { followDrag } from './follow-drag.ts';
import { useNoteDraft } from './note-draft.ts';
import { TextInPlace } from './text-in-place.tsx';

const STILL = { x: 0, y: 0 };
const STEPS = new Map<string, Position>([
  ['ArrowLeft', { x: -10, y: 0 }],
  ['ArrowRight', { x: 10, y: 0 }],
  ['ArrowUp', { x: 0, y: -10 }],
  ['ArrowDown', { x: 0, y: 10 }],
]);

function styleAt({ x, y }: Position): CSSProperties {
  const { width, padding, fontSize, lineHeight } = NOTE;
  return { left: x, top: y, width, padding, fontSize, lineHeight: `${lineHeight}px` };
}

function StickyNote({ note, index }: { note: Note; index: number }): ReactElement {
  const [editing, setEditing] = useState(false);
  const [dragged, setDragged] = useState<Position>(STILL);
  const shifted = (by: Position): Position => ({ x: note.position.x + by.x, y: note.position.y + by.y });
  const change = (label: string, to: Partial<Note>, gesture?: string): void => {
    edit(label, (scenario) => changeNote(scenario, index, to), gesture);
  };
  const remove = (): void => change('Delete Note', { text: '' });
  const drag = (press: PointerEvent): void =>
    followDrag(press, setDragged, (by) => {
      setDragged(STILL);
      change('Move Note', { position: shifted(by) });
    });
  const pressKey = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const step = STEPS.get(event.key);
    if (step) change('Move Note', { position: shifted(step) }, `nudge note ${index}`);
    else if (event.key === 'Enter') setEditing(true);
    else if (event.key === 'Delete' || event.key === 'Backspace') remove();
    else return;
    event.preventDefault();
  };
  const finish = (text: string): void => {
    setEditing(false);
    change('Edit Note', { text: text.trimEnd() });
  };
  return (
    <div
      role="note"
      className="sticky-note nopan nokey"
      style={styleAt(shifted(dragged))}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a note in focus is edited, moved and deleted by key.
      tabIndex={0}
      onFocus={() => select({})}
      onPointerDown={drag}
      onDoubleClick={() => setEditing(true)}
      onKeyDown={pressKey}
    >
      {editing ? <TextInPlace multiline label="Write a note" text={note.text} onDone={finish} /> : note.text}
      <IconButton small icon={X} label="Delete note" tabIndex={-1} onClick={remove} />
    </div>
  );
}

/** A new note joins the scenario only once it has words, so that writing it is one undo step. */
function Draft({ position }: { position: Position }): ReactElement {
  const finish = (text: string): void => {
    useNoteDraft.setState({ position: undefined });
    if (text.trim()) edit('Add Note', (scenario) => addNote(scenario, { text: text.trimEnd(), position }));
  };
  return (
    <div className="sticky-note nopan nokey" style={styleAt(position)}>
      <TextInPlace multiline label="Write a note" text="" onDone={finish} />
    </div>
  );
}

export function StickyNotes(): ReactElement {
  const notes = useCanvas(({ scene }) => scene.notes);
  const draft = useNoteDraft(({ position }) => position);
  return (
    <ViewportPortal>
      {notes.map((note, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a note is known by its place in the list.
        <StickyNote key={index} note={note} index={index} />
      ))}
      {draft && <Draft position={draft} />}
    </ViewportPortal>
  );
}
