import { type ConnectionLineComponentProps, useReactFlow } from '@xyflow/react';
import { type ReactElement, useEffect } from 'react';
import { suits } from '../../../../core/editing/scene/card.ts';
import { type Anchor, anchorOf, grow, type Side } from '../../../../core/editing/scene/geometry.ts';
import { curveBetween } from '../../../../core/editing/scene/route.ts';
import { layWire } from '../../../../core/editing/scene/wire.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { MEDIUM_STYLES } from '../../../canvas/medium-style.ts';
import { WireLine } from '../../../canvas/wires/wire-line.tsx';
import { currentScenario } from '../../../state/document/document-store.ts';
import { fanOut } from './fan-out.ts';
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
  const drafts = plan.outcome === 'link' ? fanOut(currentScenario(), scene, origin, plan) : [];
  const routes = drafts.flatMap((link) => {
    const [from, to] = [scene.cardOf(link.from), scene.cardOf(link.to)];
    const cargo = origin.things ?? [];
    return from && to ? scene.routeOf(layWire({ id: '', ...link }, from, to, { cargo, catalog: scene.catalog })) : [];
  });
  if (routes.length === 0) routes.push(curveBetween(anchorOf(origin.card, origin.socket), loose));
  const offers = detail.cards.flatMap((card) =>
    card.sockets
      .filter(
        (socket) =>
          card.id !== origin.card.id &&
          fits(origin.socket, socket) &&
          (origin.things?.some((thing) => suits(socket, thing, scene.catalog)) ?? true) &&
          socket.y % card.height !== 0,
      )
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
      {[...new Set(routes.map(({ path }) => path))].map((path) => (
        <WireLine key={path} medium={medium} path={path} />
      ))}
    </g>
  );
}
