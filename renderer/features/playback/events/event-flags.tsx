import { Flag } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactElement, useRef, useState } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import { TICKS_PER_SECOND } from '../../../../core/base/medium.ts';
import type { ScenarioEvent } from '../../../../core/model/scenario.ts';
import { hoverTick } from '../../../dock/time-cursor.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { partName } from '../../../state/document/node-name.ts';
import { useIsSolving } from '../../../state/document/solving.ts';
import { counted } from '../../../ui/counted.ts';
import { toast } from '../../../ui/toast-store.ts';
import { clustered, placeOf } from '../time-scale.ts';
import { replaceEvents, useEventDialog } from './event-edits.ts';

/** In screen pixels: a press that moves less is a click. */
const LEAST_DRAG = 4;

/** Events close together, which are opened, moved and removed as one. */
function EventFlag({ cluster, span }: { cluster: readonly ScenarioEvent[]; span: number }): ReactElement {
  const [{ tick }] = cluster;
  const name = useDocument(({ scenario }) => partName(scenario, cluster[0]));
  const press = useRef({ x: 0, dragged: false });
  const [draggedTo, setDraggedTo] = useState<number>();

  const replace = (label: string, next: readonly ScenarioEvent[]): void => {
    const refusal = replaceEvents(label, cluster, next);
    if (refusal) toast(refusal, 'warning');
  };
  const moveTo = (to: number): void => {
    const by = Math.max(1, to) - tick;
    const moved = cluster.map((event) => ({ ...event, tick: event.tick + by }));
    if (by !== 0) replace('Move Event', moved);
  };
  const grab = ({ currentTarget, clientX, pointerId, button }: PointerEvent): void => {
    press.current = { x: clientX, dragged: false };
    if (button === 0) currentTarget.setPointerCapture(pointerId);
  };
  const follow = ({ currentTarget, clientX, pointerId }: PointerEvent): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    press.current.dragged ||= Math.abs(clientX - press.current.x) >= LEAST_DRAG;
    if (!press.current.dragged) return;
    const by = ((clientX - press.current.x) / (currentTarget.parentElement?.clientWidth ?? 1)) * span;
    const to = Math.max(1, Math.min(span, Math.round(tick + by)));
    setDraggedTo(to);
    hoverTick(to);
  };
  const letGo = (): void => {
    setDraggedTo(undefined);
    hoverTick(undefined);
  };
  const pressKey = (event: KeyboardEvent): void => {
    const step = event.shiftKey ? TICKS_PER_SECOND : 1;
    if (event.key === 'ArrowLeft' || event.key === 'ArrowRight')
      moveTo(tick + (event.key === 'ArrowLeft' ? -step : step));
    else if (event.key === 'Delete' || event.key === 'Backspace') replace('Remove Event', []);
    else return;
    event.preventDefault();
  };

  const isSolving = useIsSolving();
  const at = `at ${formatClock(tick)}`;
  const words = cluster.length > 1 ? `${counted(cluster.length, 'event')} ${at}` : `Event ${at}: ${name}`;
  return (
    <button
      type="button"
      className="event-flag"
      style={{ left: placeOf(draggedTo ?? tick, span) }}
      aria-label={words}
      title={isSolving ? words : `${words}\nClick to edit, drag to move`}
      disabled={isSolving}
      onPointerDown={grab}
      onPointerMove={follow}
      onPointerUp={() => draggedTo !== undefined && moveTo(draggedTo)}
      onLostPointerCapture={letGo}
      onKeyDown={pressKey}
      onClick={({ detail }) => {
        if (detail === 0 || !press.current.dragged)
          useEventDialog.setState({ open: { replaces: cluster, drafts: cluster } });
      }}
    >
      {cluster.length > 1 ? cluster.length : <Flag size={10} fill="currentColor" aria-hidden />}
    </button>
  );
}

export function EventFlags({ events, span }: { events: readonly ScenarioEvent[]; span: number }): ReactElement {
  return (
    <>
      {clustered(events, span).map((cluster) => (
        // Its place in the scenario's list outlasts a move, and so the focus does.
        <EventFlag key={events.indexOf(cluster[0])} cluster={cluster} span={span} />
      ))}
    </>
  );
}
