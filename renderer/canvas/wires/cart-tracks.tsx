import { ViewportPortal } from '@xyflow/react';
import { type ReactElement, useMemo } from 'react';
import type { Card } from '../../../core/editing/scene/card.ts';
import { boundsOf, overlaps } from '../../../core/editing/scene/geometry.ts';
import { type Leg, legsOf, placeOn } from '../../../core/editing/scene/tracks.ts';
import { useCanvas } from '../canvas-store.ts';
import { cargoTint } from '../cards/cargo-tint.ts';
import { useCardReading } from '../paced-readings.ts';
import { Gauge, PAINT } from '../pictures/parts.tsx';

export function CartSprite({
  cart,
  legs,
}: {
  cart: Card;
  legs: readonly (Leg | undefined)[];
}): ReactElement | undefined {
  const reading = useCardReading(cart.id);
  const leg = reading?.stop === undefined ? undefined : legs[reading.stop];
  if (!reading || !leg) return undefined;
  const { x, y } = placeOn(leg, reading.progress ?? 0);
  return (
    <g data-wagon={cart.id} transform={`translate(${x} ${y})`} fill={PAINT.body} stroke={PAINT.line} strokeWidth={2}>
      <path d="M-20-27H20L16-5H-16Z" strokeLinejoin="round" />
      <Gauge box={[-13, -23, 26, 14]} share={reading.level} colour={cargoTint(cart, reading)} />
      <circle cx={-9} cy={-3} r={4.5} />
      <circle cx={9} cy={-3} r={4.5} />
    </g>
  );
}

/** The rails between each cart's stations, and the cart where it now is on them. */
export function CartTracks(): ReactElement {
  const scene = useCanvas((canvas) => canvas.scene);
  const area = useCanvas(({ detail }) => (detail.far ? undefined : detail.area));
  const lines = useMemo(() => {
    const isNear = ({ look }: Card): boolean => {
      const reach = boundsOf((look.stations ?? []).flatMap((id) => scene.cardOf(id) ?? []));
      return Boolean(area && reach && overlaps(reach, area));
    };
    return scene.carts.filter(isNear).map((cart) => ({ cart, legs: legsOf(scene, cart) }));
  }, [scene, area]);
  const rails = new Set(lines.flatMap(({ legs }) => legs.flatMap((leg) => leg?.route.path ?? [])));
  return (
    <ViewportPortal>
      <svg className="tracks" aria-hidden="true">
        {[...rails].map((path) => (
          <g key={path}>
            <path className="track-sleepers" d={path} />
            <path className="track-rail" d={path} />
          </g>
        ))}
        {lines.map(({ cart, legs }) => (
          <CartSprite key={cart.id} cart={cart} legs={legs} />
        ))}
      </svg>
    </ViewportPortal>
  );
}
