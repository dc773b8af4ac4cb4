import { type PointerEvent, type ReactElement, useEffect, useState } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import type { TickRange } from '../../../../core/run/charts/chart-view.ts';
import { hoverTick, seekTo, useTimeCursor } from '../../../dock/time-cursor.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { fitted, shareOf, zoomed } from './time-range.ts';

/** Pixels of wheel travel that double or halve the range. */
const WHEEL_DOUBLING = 200;

interface Props {
  readonly range: TickRange;
  /** The last tick of the run or its baseline. */
  readonly last: number;
  setRange(range: TickRange | undefined): void;
}

function tickAt(element: Element, { from, to }: TickRange, clientX: number): number {
  const { left, width } = element.getBoundingClientRect();
  return from + Math.max(0, Math.min(1, (clientX - left) / width)) * (to - from);
}

/** Lies over all the plots. It shows the cursors that they share with the timeline, and takes the pointer. */
export function ScrubArea({ range, last, setRange }: Props): ReactElement {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const tick = useLive((live) => live.tick);
  const hover = useTimeCursor((cursor) => cursor.hover);

  // React listens to the wheel passively, and so could not keep the page from zooming.
  useEffect(() => {
    if (!element) return undefined;
    const onWheel = (event: WheelEvent): void => {
      const { ctrlKey, metaKey, shiftKey, deltaX, deltaY, clientX } = event;
      const span = range.to - range.from;
      if (ctrlKey || metaKey)
        setRange(zoomed(range, 2 ** (deltaY / WHEEL_DOUBLING), tickAt(element, range, clientX), last));
      else if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY))
        setRange(fitted(range.from + ((deltaX || deltaY) / element.clientWidth) * span, span, last));
      else return;
      event.preventDefault();
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [element, range, last, setRange]);
  useEffect(() => () => hoverTick(undefined), []);

  const follow = ({ currentTarget, clientX, pointerId }: PointerEvent): void => {
    const pointed = tickAt(currentTarget, range, clientX);
    const isScrubbing = currentTarget.hasPointerCapture(pointerId);
    hoverTick(isScrubbing ? undefined : pointed);
    if (isScrubbing) seekTo(pointed);
  };
  const isShown = (at: number | undefined): at is number => at !== undefined && at >= range.from && at <= range.to;
  const place = (at: number): { left: string } => ({ left: `${shareOf(range, at) * 100}%` });

  return (
    <div
      className="chart-scrub"
      ref={setElement}
      onPointerDown={(event) => {
        if (event.button === 0) event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
      }}
      onPointerMove={follow}
      onPointerLeave={() => hoverTick(undefined)}
    >
      {isShown(tick) && <div className="chart-cursor" style={place(tick)} />}
      {isShown(hover) && (
        <div className="chart-cursor hover" style={place(hover)} data-late={shareOf(range, hover) > 0.85}>
          <span>{formatClock(hover)}</span>
        </div>
      )}
    </div>
  );
}
