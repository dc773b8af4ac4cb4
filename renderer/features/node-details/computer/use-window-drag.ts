import { type HTMLAttributes, type KeyboardEvent, type PointerEvent, useRef, useState } from 'react';
import type { Position } from '../../../../core/model/scenario.ts';

/** Pixels of a window that stay within its stage, so that it can always be taken hold of. */
const GRIP = 80;
/** Pixels that an arrow key moves a window. */
const KEY_STEP = 20;

/** A window's place once it has been moved, and the handlers for the title bar that is its first child. */
export function useWindowDrag(): [Position | undefined, HTMLAttributes<HTMLElement>] {
  const [place, setPlace] = useState<Position>();
  const grabbed = useRef<Position>({ x: 0, y: 0 });
  const moveTo = (frame: HTMLElement | null, x: number, y: number): void => {
    const stage = frame?.offsetParent;
    const within = (value: number, size: number): number => Math.max(0, Math.min(value, size - GRIP));
    if (stage) setPlace({ x: within(x, stage.clientWidth), y: within(y, stage.clientHeight) });
  };
  const onPointerDown = ({ target, currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void => {
    const frame = currentTarget.parentElement;
    if (!frame || (target as Element).closest('button')) return;
    currentTarget.setPointerCapture(pointerId);
    grabbed.current = { x: clientX - frame.offsetLeft, y: clientY - frame.offsetTop };
  };
  const onPointerMove = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    moveTo(currentTarget.parentElement, clientX - grabbed.current.x, clientY - grabbed.current.y);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const frame = event.currentTarget.parentElement;
    if (!frame || !event.key.startsWith('Arrow')) return;
    event.preventDefault();
    const along = (less: string, more: string): number =>
      (Number(event.key === more) - Number(event.key === less)) * KEY_STEP * (event.shiftKey ? 4 : 1);
    moveTo(frame, frame.offsetLeft + along('ArrowLeft', 'ArrowRight'), frame.offsetTop + along('ArrowUp', 'ArrowDown'));
  };
  const spoken = { role: 'group', 'aria-label': 'Title bar. The arrow keys move the window.', tabIndex: 0 };
  return [place, { ...spoken, onPointerDown, onPointerMove, onKeyDown }];
}
