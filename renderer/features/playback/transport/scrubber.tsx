import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import { TICKS_PER_SECOND } from '../../../../core/base/medium.ts';
import { hoverTick, seekTo, useTimeCursor } from '../../../dock/time-cursor.ts';
import { commitTyping } from '../../../host/commit-typing.ts';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { placeOf } from '../time-scale.ts';

/** In ticks. With Shift, an arrow goes a second. */
const KEY_STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
  ['PageDown', -10 * TICKS_PER_SECOND],
  ['PageUp', 10 * TICKS_PER_SECOND],
]);

function pressKey(event: KeyboardEvent): void {
  const { key, shiftKey } = event;
  const step = KEY_STEPS.get(key);
  if (step) {
    const tick = shiftKey && Math.abs(step) === 1 ? step * TICKS_PER_SECOND : step;
    sendToRun({ type: 'seek', tick, relative: true });
  } else if (key === 'Home' || key === 'End') seekTo(key === 'Home' ? 0 : Infinity);
  else return;
  event.preventDefault();
}

export function HoverMark({ span }: { span: number }): ReactElement | null {
  const hover = useTimeCursor((cursor) => cursor.hover);
  if (hover === undefined || hover > span) return null;
  return (
    <div className="timeline-hover" style={{ left: placeOf(hover, span) }}>
      <span>{formatClock(hover)}</span>
    </div>
  );
}

/** The rail, with the part that has run and the present. Past that part, a seek runs the factory on. */
export function Scrubber({ span }: { span: number }): ReactElement {
  const tick = useLive((live) => live.tick);
  const start = useLive((live) => live.start);
  const end = useLive((live) => live.end);
  const follow = ({ currentTarget, clientX, pointerId }: PointerEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const pointed = Math.round(Math.max(0, Math.min(1, (clientX - left) / width)) * span);
    hoverTick(pointed);
    if (currentTarget.hasPointerCapture(pointerId)) sendToRun({ type: 'seek', tick: pointed });
  };
  const grab = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    commitTyping();
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
  };
  return (
    <div
      className="scrubber"
      role="slider"
      tabIndex={0}
      aria-label="Time"
      aria-valuemin={start}
      aria-valuemax={end}
      aria-valuenow={tick}
      aria-valuetext={formatClock(tick)}
      onKeyDown={pressKey}
      onPointerDown={grab}
      onPointerMove={follow}
      onPointerLeave={() => hoverTick(undefined)}
    >
      <div className="scrubber-rail" />
      <div
        className="scrubber-rail recorded"
        style={{ left: placeOf(start, span), width: placeOf(end - start, span) }}
      />
      <div
        className="scrubber-rail played"
        style={{ left: placeOf(start, span), width: placeOf(tick - start, span) }}
      />
      <div className="scrubber-thumb" style={{ left: placeOf(tick, span) }} />
    </div>
  );
}
