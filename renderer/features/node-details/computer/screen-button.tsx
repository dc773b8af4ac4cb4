import './computer.css';
import { AppWindow } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { openComputer } from './computer-store.ts';

/** On a computer's card. */
export function ScreenButton({ id, name }: { id: string; name: string }): ReactElement {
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
