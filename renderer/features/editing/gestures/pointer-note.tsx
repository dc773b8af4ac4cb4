import { Ban } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { create } from 'zustand';
import type { Position } from '../../../../core/model/scenario.ts';

const SHOWN_MS = 5000;
/** The most room that a note needs, in pixels, so that it stays inside the window. */
const ROOM = { width: 300, height: 90 };

const useNote = create<{ note?: { readonly at: Position; readonly text: string } }>(() => ({}));

/** Says why something was refused, beside a pointer at `at` in the window. */
export function showPointerNote(at: Position, text: string): void {
  useNote.setState({ note: { at, text } });
}

export function hidePointerNote(): void {
  useNote.setState({ note: undefined });
}

export function PointerNote(): ReactElement | undefined {
  const note = useNote((state) => state.note);
  useEffect(() => {
    if (!note) return;
    const timer = setTimeout(hidePointerNote, SHOWN_MS);
    window.addEventListener('pointerdown', hidePointerNote, true);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('pointerdown', hidePointerNote, true);
    };
  }, [note]);
  if (!note) return undefined;
  const left = Math.min(note.at.x + 14, window.innerWidth - ROOM.width);
  const top = Math.min(note.at.y + 16, window.innerHeight - ROOM.height);
  return (
    <div className="pointer-note" role="alert" style={{ left, top }}>
      <Ban size={16} aria-hidden />
      {note.text}
    </div>
  );
}
