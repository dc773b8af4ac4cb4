import type { ReactElement } from 'react';
import { Drop, Flame, Fumes, Gauge, isActive, lit, PAINT, type PictureProps, Rotor } from './parts.tsx';

export function TankPicture({ reading, tint }: PictureProps): ReactElement {
  return (
    <>
      <path d="M17 56v5M47 56v5M25 8V3H39V8" />
      <rect x={9} y={8} width={46} height={49} rx={8} />
      <Gauge box={[13, 12, 38, 41]} share={reading.level} colour={tint} radius={4.5} />
      <path d="M44 22h6M41 32.5h9M44 43h6" strokeWidth={1.5} />
    </>
  );
}

export function PumpPicture({ reading, tint }: PictureProps): ReactElement {
  const working = isActive(reading);
  return (
    <>
      <path d="M20 40V55H32V40M26 9H52a7 7 0 0 1 7 7V26H48V20H38" />
      <circle cx={26} cy={27} r={18} />
      <circle cx={26} cy={27} r={13.5} fill={PAINT.well} stroke="none" />
      <Rotor x={26} y={27} size={1.05} colour={tint} turning={working} />
      <Drop x={53.5} y={38} size={0.8} colour={lit(working, tint)} />
      <path d="M4 57q4.5-4 9 0t9 0 9 0 9 0 9 0 9 0" fill="none" stroke={tint} strokeWidth={3.5} />
    </>
  );
}

export function BoilerPicture({ reading, tint }: PictureProps): ReactElement {
  const boiling = isActive(reading);
  return (
    <>
      <Fumes x={23} y={12} colour={lit(boiling, PAINT.line)} />
      <path d="M15 43 11 61M49 43l4 18" />
      <rect x={6} y={15} width={52} height={29} rx={12} />
      <Gauge box={[12, 20, 40, 19]} share={reading.level} colour={tint} radius={7} />
      <Flame x={25} y={62} size={0.65} share={Number(boiling)} />
      <Flame x={39} y={62} size={0.65} share={Number(boiling)} />
    </>
  );
}

export function FillerPicture({ reading, tint }: PictureProps): ReactElement {
  const working = isActive(reading);
  return (
    <>
      <path d="M5 4H31a7 7 0 0 1 7 7v6H26V14H5Z" />
      <Drop x={32} y={26} size={0.7} colour={lit(working, tint)} />
      <path d="M14 35H50L46 61H18Z" />
      <Gauge box={[21, 39, 22, 18]} share={reading.progress ?? reading.level} colour={tint} />
    </>
  );
}

export function EmptierPicture({ reading, tint }: PictureProps): ReactElement {
  return (
    <>
      <path d="M29 3 37 26 12 31 6 15Z" />
      <Drop x={43} y={29} size={0.7} colour={lit(isActive(reading), tint)} />
      <path d="M8 39H58V55a6 6 0 0 1-6 6H14a6 6 0 0 1-6-6Z" />
      <Gauge box={[12, 43, 42, 14]} share={reading.level} colour={tint} />
    </>
  );
}
