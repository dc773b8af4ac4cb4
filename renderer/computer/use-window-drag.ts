import { type HTMLAttributes, type PointerEvent, useRef, useState } from 'react';
import type { Position } from '../../core/scenario/scenario.ts';

/** Pixels of a window that stay within its stage, so that it can always be taken hold of. */
const GRIP = 80;

/** A window's place once it has been moved, and the handlers for the title bar that is its first child. */
export function useWindowDrag(): [Position | undefined, HTMLAttributes<HTMLElement>] {
  const [place, setPlace] = useState<Position>();
  const grabbed = useRef<Position>({ x: 0, y: 0 });
  const onPointerDown = ({ target, currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void => {
    const frame = currentTarget.parentElement;
    if (!frame || (target as Element).closest('button')) return;
    currentTarget.setPointerCapture(pointerId);
    grabbed.current = { x: clientX - frame.offsetLeft, y: clientY - frame.offsetTop };
  };
  const onPointerMove = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void => {
    const stage = currentTarget.parentElement?.offsetParent;
    if (!stage || !currentTarget.hasPointerCapture(pointerId)) return;
    const within = (value: number, size: number): number => Math.max(0, Math.min(value, size - GRIP));
    setPlace({
      x: within(clientX - grabbed.current.x, stage.clientWidth),
      y: within(clientY - grabbed.current.y, stage.clientHeight),
    });
  };
  return [place, { onPointerDown, onPointerMove }];
}
