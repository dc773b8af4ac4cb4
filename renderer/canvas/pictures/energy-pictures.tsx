import type { ReactElement } from 'react';
import {
  Bolt,
  clampShare,
  Drop,
  Flame,
  Fumes,
  Gauge,
  isActive,
  lit,
  PAINT,
  type PictureProps,
  Rotor,
} from './parts.tsx';

export function GeneratorPicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <path d="M13 18V6h10v12" />
      <rect x={5} y={17} width={54} height={41} rx={6} />
      <rect x={11} y={23} width={27} height={29} rx={4} fill={PAINT.well} stroke="none" />
      <Flame x={24.5} y={50} share={reading.flame} />
      <Gauge box={[43, 23, 10, 29]} share={reading.level} colour={PAINT.energy} />
      <Bolt x={48} y={7} size={0.7} colour={lit(isActive(reading), PAINT.energy)} />
    </>
  );
}

export function BatteryPicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <rect x={25} y={3} width={14} height={8} rx={2} />
      <rect x={14} y={9} width={36} height={52} rx={6} />
      <Gauge box={[18, 13, 28, 44]} share={reading.level} colour={PAINT.energy} radius={3} />
      <Bolt x={32} y={35} size={1.15} colour={PAINT.ink} />
    </>
  );
}

/** The sun stands as high as the reading's level. */
export function SolarPicture({ reading }: PictureProps): ReactElement {
  const height = clampShare(reading.level);
  const day = reading.status !== 'dark' && height > 0;
  return (
    <>
      {day ? (
        <g transform={`translate(32 ${Math.round(28 - height * 13)})`} stroke={PAINT.energy}>
          <circle r={6} fill={PAINT.energy} />
          <path d="M0-10v-3M10 0h3M-10 0h-3M7-7l2-2M-7-7l-2-2M7 7l2 2M-7 7l-2 2" />
        </g>
      ) : (
        <path d="M31 6a10 10 0 1 0 11 13A9 9 0 0 1 31 6Z" fill={PAINT.unlit} stroke="none" />
      )}
      <path d="M32 53v7M23 60H41" />
      <path d="M13 32H51L60 53H4Z" fill={day ? PAINT.fluid : PAINT.night} />
      <path d="M10 42H54M26 33 23 52M38 33l3 19" stroke="#fff" strokeOpacity={0.55} strokeWidth={1.5} />
    </>
  );
}

export function ThermalPicture({ reading }: PictureProps): ReactElement {
  const hot = isActive(reading);
  return (
    <>
      <Fumes x={16} y={14} colour={lit(hot, PAINT.heat)} />
      <rect x={5} y={19} width={54} height={39} rx={6} />
      <rect x={11} y={25} width={27} height={27} rx={4} fill={PAINT.well} stroke="none" />
      <Drop x={24.5} y={38} size={1.25} colour={lit(hot, PAINT.heat)} />
      <Gauge box={[43, 25, 10, 27]} share={reading.level} colour={PAINT.energy} />
      <Bolt x={48} y={8} size={0.7} colour={lit(hot, PAINT.energy)} />
    </>
  );
}

export function TurbinePicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <path d="M18 48 13 59H45L40 48M29 8H3V19H12" />
      <circle cx={29} cy={30} r={22} />
      <circle cx={29} cy={30} r={17.5} fill={PAINT.well} stroke="none" />
      <Rotor x={29} y={30} size={1.4} colour={PAINT.energy} turning={isActive(reading)} />
      <Gauge box={[56, 12, 6, 47]} share={reading.level} colour={PAINT.energy} />
    </>
  );
}

export function ChargerPicture({ reading }: PictureProps): ReactElement {
  return (
    <>
      <rect x={27} y={4} width={10} height={6} rx={2} />
      <rect x={20} y={8} width={24} height={38} rx={4} />
      <Gauge box={[24, 12, 16, 27]} share={reading.progress ?? reading.level} colour={PAINT.energy} />
      <path d="M8 36h8v6H48V36h8V54a5 5 0 0 1-5 5H13a5 5 0 0 1-5-5Z" />
      <Bolt x={32} y={50.5} size={0.65} colour={lit(isActive(reading), PAINT.energy)} />
    </>
  );
}
