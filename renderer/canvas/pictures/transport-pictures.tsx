import type { ReactElement } from 'react';
import { Gauge, isActive, lit, PAINT, type PictureProps } from './parts.tsx';

export function SupplyPicture({ reading, tint }: PictureProps): ReactElement {
  const colour = lit(isActive(reading), tint);
  return (
    <>
      <circle cx={25} cy={32} r={21} />
      <path
        d="M25 32c-3-4-5-5.5-7.5-5.5a5.5 5.5 0 0 0 0 11c2.5 0 4.5-1.5 7.5-5.5s5-5.5 7.5-5.5a5.5 5.5 0 0 1 0 11c-2.5 0-4.5-1.5-7.5-5.5Z"
        fill="none"
        stroke={colour}
        strokeWidth={3.5}
      />
      <path d="M53 24l8 8-8 8" fill="none" stroke={colour} strokeWidth={4} />
    </>
  );
}

/** A funnel over a gauge of what arrives against what is asked for. */
export function SinkPicture({ reading, tint }: PictureProps): ReactElement {
  const fed = reading.limit ? reading.value / reading.limit : Number(reading.value > 0);
  const colour = lit(fed > 0, tint);
  return (
    <>
      <path d="M25 4l7 6 7-6" fill="none" stroke={colour} strokeWidth={4} />
      <path d="M6 17H58L39 39V48H25V39Z" />
      <path d="M17 22H47L35 36V44H29V36Z" fill={fed > 0 ? tint : PAINT.well} stroke="none" />
      <Gauge box={[10, 54, 44, 7]} share={fed} colour={tint} across radius={3} />
    </>
  );
}

export function JunctionPicture({ reading, tint }: PictureProps): ReactElement {
  const colour = lit(isActive(reading), tint);
  return (
    <>
      <path d="M24 5H40V24H59V40H40V59H24V40H5V24H24Z" />
      <path d="M32 11V53M11 32H53" stroke={colour} strokeWidth={6} />
      <circle cx={32} cy={32} r={13} />
      <circle cx={32} cy={32} r={7.5} fill={colour} stroke="none" />
    </>
  );
}

export function StationPicture({ reading, tint }: PictureProps): ReactElement {
  return (
    <>
      <path d="M12 24V51M52 24V51M3 59H61M12 56v5M25 56v5M39 56v5M52 56v5" />
      <path d="M4 24 32 6 60 24Z" />
      <circle cx={32} cy={17} r={3.5} fill={lit(isActive(reading), tint)} stroke="none" />
      <Gauge box={[19, 30, 26, 16]} share={reading.level} colour={tint} />
      <rect x={6} y={48} width={52} height={5} rx={2} />
    </>
  );
}

export function CartPicture({ reading, tint }: PictureProps): ReactElement {
  return (
    <>
      <path d="M6 11H58L52 41H12Z" />
      <Gauge box={[16, 16, 32, 18]} share={reading.level} colour={tint} />
      <circle cx={21} cy={44} r={6} fill={PAINT.well} />
      <circle cx={43} cy={44} r={6} fill={PAINT.well} />
      <Gauge box={[5, 55, 54, 5]} share={reading.progress} colour={PAINT.line} across />
    </>
  );
}
