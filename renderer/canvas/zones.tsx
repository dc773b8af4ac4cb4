import { ViewportPortal } from '@xyflow/react';
import type { ReactElement } from 'react';
import { zoneAround } from '../../core/editing/scene/geometry.ts';
import { useSelection } from '../state/selection-store.ts';
import { useCanvas } from './canvas-store.ts';

/** More than this would only be a haze. */
const MOST_ZONES = 12;

/** The reach of each selected source that has a radius. */
export function Zones(): ReactElement {
  const scene = useCanvas((canvas) => canvas.scene);
  const selected = useSelection((selection) => selection.nodes);
  const sources = [...selected]
    .flatMap((id) => scene.cards.get(id) ?? [])
    .filter(({ look }) => look.radius !== undefined);
  return (
    <ViewportPortal>
      {sources.slice(0, MOST_ZONES).map((card) => {
        const { radius = 0 } = card.look;
        const { x, y, width, height } = zoneAround(card, radius);
        return (
          <div key={card.id} className="zone" data-zone={card.id} style={{ left: x, top: y, width, height }}>
            <span>
              {card.name} reaches {radius} {radius === 1 ? 'block' : 'blocks'}
            </span>
          </div>
        );
      })}
    </ViewportPortal>
  );
}
