import type { ReactElement } from 'react';
import { clampShare, Flame, Gauge, isActive, lit, PAINT, type PictureProps } from './parts.tsx';

export function BurnerPicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <Flame x={32} y={41} size={1.6} share={reading.flame || Number(isActive(reading))} />
      <path d="M20 52l-4 9M44 52l4 9" />
      <path d="M8 40H56C55 49 48 54 40 54H24C16 54 9 49 8 40Z" />
      <path d="M22 47H42" stroke={lit(isActive(reading), PAINT.heat)} strokeWidth={3} />
    </>
  );
}

export function FurnacePicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <rect x={7} y={5} width={50} height={55} rx={7} />
      <Gauge box={[14, 12, 36, 7]} share={reading.progress} colour={PAINT.item} across radius={3} />
      <path d="M14 54V41a18 16 0 0 1 36 0V54Z" fill={PAINT.well} stroke="none" />
      <Flame x={32} y={53} size={1.1} share={reading.flame || Number(isActive(reading))} />
    </>
  );
}

const TEETH = [0, 45, 90, 135];

/** The gear turns with the craft, so it stands still when the machine does. */
export function MachinePicture({ reading }: PictureProps): ReactElement {
  const colour = lit(isActive(reading), PAINT.item);
  return (
    <>
      <rect x={5} y={5} width={54} height={55} rx={7} />
      <g transform={`translate(27 27) rotate(${Math.round(clampShare(reading.progress) * 180)})`} stroke="none">
        {TEETH.map((angle) => (
          <rect
            key={angle}
            x={-3}
            y={-15}
            width={6}
            height={30}
            rx={1.5}
            fill={colour}
            transform={`rotate(${angle})`}
          />
        ))}
        <circle r={11} fill={colour} />
        <circle r={4.5} fill={PAINT.body} />
      </g>
      <Gauge box={[47, 12, 6, 30]} share={reading.level} colour={PAINT.energy} />
      <Gauge box={[11, 47, 42, 7]} share={reading.progress} colour={PAINT.item} across radius={3} />
    </>
  );
}

const CRATE_SLOTS = [0, 1, 2, 3, 4, 5, 6, 7];

export function ChestPicture({ reading, tint }: PictureProps): ReactElement {
  const filled = Math.max(Math.ceil(clampShare(reading.level) * CRATE_SLOTS.length), Number(reading.value > 0));
  return (
    <>
      <path d="M5 25V19a10 10 0 0 1 10-10H49a10 10 0 0 1 10 10v6Z" />
      <path d="M5 25H59V53a4 4 0 0 1-4 4H9a4 4 0 0 1-4-4Z" />
      <rect x={28} y={19} width={8} height={9} rx={2} fill={PAINT.well} />
      {CRATE_SLOTS.map((slot) => (
        <rect
          key={slot}
          x={11 + (slot % 4) * 11}
          y={slot < 4 ? 43 : 32}
          width={9}
          height={9}
          rx={2}
          fill={slot < filled ? tint : PAINT.well}
          stroke="none"
        />
      ))}
    </>
  );
}
