import { Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../document/document-store.ts';
import { showGallery } from '../gallery/gallery-store.ts';

export function EmptyHint(): ReactElement | null {
  // Before the first scenario has been opened, a hint would only flash.
  const isEmpty = useDocument(({ scenario, opened }) => opened > 0 && scenario.nodes.length === 0);
  if (!isEmpty) return null;
  return (
    <div className="empty-hint">
      <Workflow size={36} strokeWidth={1.5} aria-hidden />
      <h2>Build a factory</h2>
      <p>Drag a Generator and a Battery from the library, draw a link between their handles, and press Run.</p>
      <button type="button" className="button outlined" onClick={showGallery}>
        Start from an example
      </button>
    </div>
  );
}
