import type { ReactElement, ReactNode } from 'react';
import type { NodeReading } from '../../../core/model/reading.ts';
import type { PictureProps } from './parts.tsx';
import { Bolt, Flame, Fumes, Gauge, isActive, lit, PAINT } from './parts.tsx';

function colourOf(reading: NodeReading): string {
  return reading.status === 'overloaded' ? PAINT.danger : lit(isActive(reading), PAINT.rotation);
}

/** The network's load, as a share of what it carries. */
function Stress({ reading }: Pick<PictureProps, 'reading'>): ReactElement {
  return <Gauge box={[56, 8, 6, 50]} share={reading.level} colour={colourOf(reading)} />;
}

interface SpokedProps extends Pick<PictureProps, 'reading'> {
  readonly x: number;
  readonly y: number;
  /** Path data for one spoke, which points up from the hub. */
  readonly spoke: string;
  readonly spokes: number;
  readonly children?: ReactNode;
}

/** Like parts about a hub, which turn on screen while the node does. */
function Spoked({ reading, x, y, spoke, spokes, children }: SpokedProps): ReactElement {
  return (
    <g transform={`translate(${x} ${y})`}>
      <g className={isActive(reading) ? 'picture-turning' : undefined} fill={colourOf(reading)} stroke="none">
        {Array.from({ length: spokes }, (_, index) => (360 * index) / spokes).map((angle) => (
          <path key={angle} d={spoke} transform={`rotate(${angle})`} />
        ))}
        {children}
      </g>
      <circle r={3} fill={PAINT.line} stroke="none" />
    </g>
  );
}

export function WheelPicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <circle cx={27} cy={28} r={17} />
      <Spoked reading={reading} x={27} y={28} spokes={8} spoke="M-1.2 0V-15H-3.5V-24H3.5V-15H1.2V0Z" />
      <path d="M3 58q4-4 8 0t8 0 8 0 8 0 8 0 8 0" fill="none" stroke={PAINT.fluid} strokeWidth={2.5} />
      <Stress reading={reading} />
    </>
  );
}

export function WindmillPicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <path d="M22 27H32L36 60H18Z" />
      <Spoked reading={reading} x={27} y={26} spokes={4} spoke="M-1 0V-23H8V-7H1V0Z" />
      <Stress reading={reading} />
    </>
  );
}

export function GearingPicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <Spoked reading={reading} x={20} y={40} spokes={12} spoke="M-2.2 0V-18H2.2V0Z">
        <circle r={14} />
      </Spoked>
      <Spoked reading={reading} x={39} y={18} spokes={8} spoke="M-2.2 0V-12H2.2V0Z">
        <circle r={8} />
      </Spoked>
      <Stress reading={reading} />
    </>
  );
}

const FLYWHEEL_SPOKE = 'M-1.5 0V-11H1.5V0Z';

export function EnginePicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <Fumes x={6} y={14} colour={lit(isActive(reading), PAINT.line)} />
      <rect x={3} y={18} width={26} height={41} rx={5} />
      <Flame x={16} y={54} size={0.9} share={reading.flame} />
      <circle cx={38} cy={34} r={13} />
      <Spoked reading={reading} x={38} y={34} spokes={4} spoke={FLYWHEEL_SPOKE} />
      <Stress reading={reading} />
    </>
  );
}

/** A motor, or an alternator. */
export function MotorPicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <path d="M10 48v9H44V48" />
      <rect x={3} y={16} width={36} height={33} rx={6} />
      <Bolt x={14} y={32} colour={lit(isActive(reading), PAINT.energy)} />
      <circle cx={38} cy={32} r={13} />
      <Spoked reading={reading} x={38} y={32} spokes={4} spoke={FLYWHEEL_SPOKE} />
      {reading.unit === 'stress' && <Stress reading={reading} />}
    </>
  );
}
