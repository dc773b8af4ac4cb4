import './gestures.css';
import { ViewportPortal } from '@xyflow/react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { grow } from '../../../../core/editing/scene/geometry.ts';
import type { Wire } from '../../../../core/editing/scene/wire.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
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

/** The card in hand may hide all of the link, so the cards at its ends are marked too. */
function InsertMark({ wire }: { wire: Wire }): ReactElement {
  return (
    <g className="insert-mark">
      <path d={useCanvas.getState().scene.routeOf(wire).path} />
      <rect {...grow(wire.from, 6)} rx={20} />
      <rect {...grow(wire.to, 6)} rx={20} />
      <text x={(wire.start.x + wire.end.x) / 2} y={Math.min(wire.from.y, wire.to.y) - 16}>
        Let go to insert
      </text>
    </g>
  );
}

export function DragMarks(): ReactElement | undefined {
  const { guides = [], into } = useMarks();
  if (guides.length === 0 && !into) return undefined;
  return (
    <ViewportPortal>
      <svg className="gesture-marks" aria-hidden="true">
        {into && <InsertMark wire={into} />}
        {guides.map(({ axis, from, to }) => (
          <line key={axis} className="snap-guide" x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
        ))}
      </svg>
    </ViewportPortal>
  );
}
