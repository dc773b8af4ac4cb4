import './gestures.css';
import { ViewportPortal } from '@xyflow/react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { Wire } from '../scene/scene.ts';
import { useStage } from '../stage.ts';
import type { Guide } from './snapping.ts';

interface Marks {
  readonly guides?: readonly Guide[];
  /** The link that the node in hand would go into. */
  readonly into?: Wire;
}

const useMarks = create<Marks>(() => ({}));

/** Shows what letting go would do; `showMarks({})` clears it. */
export function showMarks(marks: Marks): void {
  useMarks.setState(marks, true);
}

export function DragMarks(): ReactElement | undefined {
  const { guides = [], into } = useMarks();
  if (guides.length === 0 && !into) return undefined;
  return (
    <ViewportPortal>
      <svg className="gesture-marks" aria-hidden="true">
        {into && <path className="insert-mark" d={useStage.getState().scene.routeOf(into).path} />}
        {guides.map(({ axis, from, to }) => (
          <line key={axis} className="snap-guide" x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
        ))}
      </svg>
    </ViewportPortal>
  );
}
