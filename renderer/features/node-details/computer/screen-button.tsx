import type { Card } from '../../../../core/editing/scene/card.ts';
import { hasScreen } from './computer-store.ts';
import './computer.css';
import { AppWindow } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { openComputer } from './computer-store.ts';

/** On a computer's card. */
export function ScreenButton({ card: { id, name, node } }: { card: Card }): ReactElement | null {
  if (!hasScreen(node)) return null;
  const open = (event: MouseEvent): void => {
    event.stopPropagation();
    openComputer(id);
  };
  return (
    <button type="button" className="screen-button nodrag nokey" aria-label={`Screen of ${name}`} onClick={open}>
      <AppWindow size={14} aria-hidden />
      Screen
    </button>
  );
}
