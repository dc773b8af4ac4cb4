import { type ConnectionLineComponentProps, useReactFlow } from '@xyflow/react';
import { type ReactElement, useEffect } from 'react';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { type Anchor, anchorOf, grow, type Side } from '../../../../core/editing/scene/geometry.ts';
import { MEDIUM_STYLES } from '../../../canvas/medium-style.ts';
import { curveBetween } from '../../../../core/editing/scene/route.ts';
import { layWire } from '../../../../core/editing/scene/scene.ts';
import { WireLine } from '../../../canvas/wires/wire-line.tsx';
import { fits } from './link-plan.ts';
import { draggedLinkFrom, planFrom } from './linking.ts';
import { hidePointerNote, showPointerNote } from './pointer-note.tsx';

const FACING: Record<Side, Side> = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' };

/** The link being dragged. It marks the sockets that fit, and over a card shows the very link that it would make. */
export function LinkPreview({ fromHandle, toX: x, toY: y }: ConnectionLineComponentProps): ReactElement | undefined {
  const { flowToScreenPosition } = useReactFlow();
  const origin = draggedLinkFrom(fromHandle);
  const plan = origin && planFrom(origin, { x, y });
  const reason = plan?.outcome === 'refused' ? plan.reason : undefined;
  useEffect(() => {
    if (reason === undefined) hidePointerNote();
    else showPointerNote(flowToScreenPosition({ x, y }), reason);
  }, [reason, x, y, flowToScreenPosition]);
  if (!origin || !plan) return undefined;

  const { scene, detail } = useCanvas.getState();
  const { medium } = origin.socket.port;
  const loose: Anchor = { x, y, side: FACING[origin.socket.side] };
  let route = curveBetween(anchorOf(origin.card, origin.socket), loose);
  if (plan.outcome === 'link') {
    const [from, to] =
      plan.link.from === origin.card.id ? [origin.card, plan.target.card] : [plan.target.card, origin.card];
    route = scene.routeOf(layWire({ id: '', ...plan.link }, from, to));
  }
  const offers = detail.cards.flatMap((card) =>
    card.sockets
      .filter((socket) => card.id !== origin.card.id && fits(origin.socket, socket) && socket.y % card.height !== 0)
      .map((socket) => ({ key: `${card.id} ${socket.id}`, ...anchorOf(card, socket) })),
  );
  return (
    <g className="wire link-preview" data-medium={medium} data-state={reason ? 'tripped' : 'flowing'}>
      {plan.outcome === 'link' && <rect className="link-target" {...grow(plan.target.card, 4)} rx={18} />}
      {offers.map((offer) => (
        <g key={offer.key} className="link-offer" transform={`translate(${offer.x} ${offer.y})`}>
          <circle r={14} />
          <path d={MEDIUM_STYLES[medium].shape} />
        </g>
      ))}
      <WireLine medium={medium} path={route.path} />
    </g>
  );
}
