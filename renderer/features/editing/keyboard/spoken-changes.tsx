import './keyboard.css';
import { type ReactElement, useEffect, useState } from 'react';
import { currentWire } from '../../../canvas/selected-parts.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { nodeName } from '../../../state/document/node-name.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { counted } from '../../../ui/counted.ts';

function selectionWords(): string {
  const { nodes, links } = useSelection.getState();
  const wire = currentWire();
  if (nodes.size + links.size === 0) return 'Nothing selected';
  if (nodes.size + links.size > 1) {
    const counts = [nodes.size && counted(nodes.size, 'node'), links.size && counted(links.size, 'link')];
    return `${counts.filter(Boolean).join(' and ')} selected`;
  }
  if (wire) return `Link from ${wire.from.name} to ${wire.to.name} selected`;
  return `${nodes.size ? nodeName(useDocument.getState().scenario, [...nodes][0]) : '1 link'} selected`;
}

/** Tells a screen reader what the eye sees at once: what is selected, and each edit that is made or undone. */
export function SpokenChanges(): ReactElement {
  const selected = useSelection(selectionWords);
  const [edited, setEdited] = useState({ key: 0, words: '' });
  useEffect(
    () =>
      useDocument.subscribe(({ past, opened }, before) => {
        if (past === before.past || opened !== before.opened) return;
        const undone = past.length < before.past.length;
        const words = `${undone ? 'Undone' : 'Done'}: ${(undone ? before.past : past).at(-1)?.label}`;
        // A new element is spoken even when its words are the same.
        setEdited(({ key }) => ({ key: key + 1, words }));
      }),
    [],
  );
  return (
    <div className="spoken-changes" aria-live="polite">
      <p key={edited.key}>{edited.words}</p>
      <p>{selected}</p>
    </div>
  );
}
