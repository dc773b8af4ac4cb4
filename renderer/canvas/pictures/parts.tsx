import type { ReactElement } from 'react';
import type { NodeReading } from '../../../core/model/reading.ts';
import { STATUSES } from '../../../core/model/status.ts';

/** A picture is SVG on a 64 by 64 grid, and depends on these alone. */
export interface PictureProps {
  readonly reading: NodeReading;
  /** The colour of what the node holds or carries. */
  readonly tint: string;
}

export type Picture = (props: PictureProps) => ReactElement;

export const PAINT = {
  line: 'var(--picture-line)',
  ink: 'var(--text)',
  body: 'var(--picture-body)',
  well: 'var(--picture-well)',
  unlit: 'var(--picture-unlit)',
  power: 'var(--picture-power)',
  rotation: 'var(--picture-rotation)',
  energy: 'var(--picture-energy)',
  fluid: 'var(--picture-fluid)',
  heat: 'var(--picture-heat)',
  item: 'var(--picture-item)',
  danger: 'var(--tone-danger)',
  spark: '#ffd95e',
  night: '#273252',
} as const;

export function isActive({ status }: NodeReading): boolean {
  return STATUSES[status].tone === 'active';
}

export function lit(on: boolean | undefined, colour: string): string {
  return on ? colour : PAINT.unlit;
}

export function clampShare(share: number | undefined): number {
  return Math.min(1, Math.max(0, share || 0));
}

interface GaugeProps {
  /** Left, top, width and height. */
  readonly box: readonly [number, number, number, number];
  readonly share: number | undefined;
  readonly colour: string;
  readonly across?: boolean;
  readonly radius?: number;
}

/** A well that fills upwards, or `across`. Anything at all shows as a sliver. */
export function Gauge({ box: [x, y, width, height], share, colour, across, radius = 2 }: GaugeProps): ReactElement {
  const filled = share ? Math.max(1.5, Math.round(clampShare(share) * (across ? width : height) * 2) / 2) : 0;
  const fill = across ? { x, y, width: filled, height } : { x, y: y + height - filled, width, height: filled };
  return (
    <g stroke="none">
      <rect x={x} y={y} width={width} height={height} rx={radius} fill={PAINT.well} />
      <rect data-part="level" {...fill} rx={Math.min(radius, filled / 2)} fill={colour} />
    </g>
  );
}

interface Placed {
  readonly x: number;
  readonly y: number;
  readonly size?: number;
}

/** Stands on `x`, `y`, and sinks as its fuel burns down. */
export function Flame({ x, y, size = 1, share }: Placed & { readonly share: number | undefined }): ReactElement {
  const scale = size * (share ? 0.6 + 0.4 * Math.ceil(clampShare(share) * 10) * 0.1 : 0.6);
  return (
    <g stroke="none" transform={`translate(${x} ${y}) scale(${scale.toFixed(2)})`}>
      <path
        d="M0 0C-6 0-9-4-9-8.5C-9-12-7-14-5.5-16C-5-14-4-13-3-13C-3.5-18-1-22 2-24C2-18 9-15 9-8.5C9-4 6 0 0 0Z"
        fill={lit(Boolean(share), PAINT.heat)}
      />
      {share ? (
        <path d="M0-1C-3-1-4.5-3-4.5-5C-4.5-8-1-9 0-12C2-9 4.5-8 4.5-5C4.5-3 3-1 0-1Z" fill={PAINT.spark} />
      ) : null}
    </g>
  );
}

export function Bolt({ x, y, size = 1, colour }: Placed & { readonly colour: string }): ReactElement {
  return (
    <path d="M2-10-6 2H-1L-2 10 6-2H1Z" transform={`translate(${x} ${y}) scale(${size})`} fill={colour} stroke="none" />
  );
}

export function Drop({ x, y, size = 1, colour }: Placed & { readonly colour: string }): ReactElement {
  return (
    <path
      d="M0-8C3-4 6-1 6 2.5A6 6 0 0 1-6 2.5C-6-1-3-4 0-8Z"
      transform={`translate(${x} ${y}) scale(${size})`}
      fill={colour}
      stroke="none"
    />
  );
}

/** Blades about a hub, which turn on screen while `turning`. */
export function Rotor({
  x,
  y,
  size = 1,
  colour,
  turning,
}: Placed & { colour: string; turning: boolean }): ReactElement {
  return (
    <g transform={`translate(${x} ${y}) scale(${size})`} stroke="none">
      <g className={turning ? 'picture-turning' : undefined} fill={lit(turning, colour)}>
        {[0, 90, 180, 270].map((angle) => (
          <path key={angle} d="M0 0C-5-3-5-10 0-11C5-11 6-8 4-6C2-4 1-3 0 0Z" transform={`rotate(${angle})`} />
        ))}
      </g>
      <circle r={2.2} fill={PAINT.line} />
    </g>
  );
}

/** Three wisps of heat or steam, the first rising from `x`, `y`. */
export function Fumes({ x, y, colour }: Placed & { readonly colour: string }): ReactElement {
  return (
    <path d={[0, 9, 18].map((across) => `M${x + across} ${y}q-3-3 0-5t0-5`).join('')} fill="none" stroke={colour} />
  );
}
