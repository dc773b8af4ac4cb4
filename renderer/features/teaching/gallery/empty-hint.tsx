import { Button } from '../../../ui/button.tsx';
import './empty-hint.css';
import { useSelector } from '@xstate/react';
import { Workflow } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { useDocument } from '../../../state/document/document-store.ts';
import { documentActor } from '../../../state/file/document-actor.ts';
import { showGallery } from './gallery-store.ts';

function useIsDragging(): boolean {
  const [isDragging, setIsDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('dragstart', () => setIsDragging(true), { signal: listening.signal });
    window.addEventListener('dragend', () => setIsDragging(false), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isDragging;
}

export function EmptyHint(): ReactElement | null {
  const isEmpty = useDocument(({ scenario }) => scenario.nodes.length === 0);
  const isOpening = useSelector(documentActor, (snapshot) => snapshot.matches({ file: 'departing' }));
  // Its button would catch a node that is dropped in the middle of the canvas.
  const isDragging = useIsDragging();
  if (!isEmpty || isOpening || isDragging) return null;
  return (
    <div className="empty-hint">
      <Workflow size={36} strokeWidth={1.5} aria-hidden />
      <h2>Build a factory</h2>
      <p>
        Drag a Generator and a Battery from the library, link their handles, give the generator fuel, and press Run. By
        keyboard, A adds a node and ? lists the keys.
      </p>
      <Button look="outlined" onClick={showGallery}>
        Start from an example
      </Button>
    </div>
  );
}
