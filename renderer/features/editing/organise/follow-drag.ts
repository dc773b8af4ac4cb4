import type { PointerEvent } from 'react';
import type { Position } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { onGrid } from '../gestures/snapping.ts';

/** Follows a press on something that React Flow does not know. Both callbacks get the distance, in grid steps. */
export function followDrag(press: PointerEvent, move: (by: Position) => void, drop: (by: Position) => void): void {
  if (press.button !== 0 || (press.target as Element).closest('button, input, textarea')) return;
  const start = canvasApi.toFlowPosition({ x: press.clientX, y: press.clientY });
  let by = { x: 0, y: 0 };
  const stop = new AbortController();
  const follow = ({ clientX, clientY }: MouseEvent): void => {
    const { x, y } = canvasApi.toFlowPosition({ x: clientX, y: clientY });
    by = onGrid({ x: x - start.x, y: y - start.y });
    move(by);
  };
  const finish = (): void => {
    stop.abort();
    drop(by);
  };
  window.addEventListener('pointermove', follow, stop);
  window.addEventListener('pointerup', finish, stop);
  window.addEventListener('pointercancel', finish, stop);
}
