import type { ReactElement } from 'react';
import { Bolt, clampShare, Gauge, lit, PAINT, type PictureProps } from './parts.tsx';

const DIAL = 'M16 36A16 16 0 0 1 48 36';

/** A meter whose needle shows the modules reached against the limit, over the fuel that is left. */
export function SourcePicture({ reading }: PictureProps): ReactElement {
  const tripped = reading.status === 'overloaded';
  const load = tripped ? 1 : clampShare(reading.limit ? reading.value / reading.limit : 0);
  const online = reading.status === 'online';
  const colour = tripped ? PAINT.danger : lit(online, PAINT.power);
  return (
    <>
      <rect x={5} y={7} width={54} height={50} rx={8} />
      <path d={DIAL} fill="none" stroke={PAINT.well} strokeWidth={7} />
      <path d={DIAL} fill="none" stroke={colour} strokeWidth={7} pathLength={1} strokeDasharray={`${load} 2`} />
      <path d="M32 36H19" strokeWidth={2.5} transform={`rotate(${Math.round(load * 180)} 32 36)`} />
      <circle cx={32} cy={36} r={2.5} fill={PAINT.line} />
      <Gauge box={[13, 45, 38, 5]} share={reading.flame ?? Number(online)} colour={colour} across />
    </>
  );
}

export function ModulePicture({ reading: { powered } }: PictureProps): ReactElement {
  return (
    <>
      {powered && <path d="M32 2V6M13 9l3 3M51 9l-3 3M5 28H9M55 28h4" stroke={PAINT.power} strokeWidth={2.5} />}
      <path d="M26 49h12v6a4 4 0 0 1-4 4h-4a4 4 0 0 1-4-4Z" />
      <path d="M25 49c0-8-9-10-9-21a16 16 0 0 1 32 0c0 11-9 13-9 21Z" fill={powered ? PAINT.power : PAINT.well} />
      <Bolt x={32} y={30} colour={lit(powered, '#fff')} />
    </>
  );
}

export function SwitchPicture({ reading: { on, powered } }: PictureProps): ReactElement {
  return (
    <>
      <rect x={5} y={10} width={54} height={44} rx={8} />
      <g strokeWidth={4}>
        <path d="M7 39H18" stroke={lit(powered, PAINT.power)} strokeLinecap="butt" />
        <path d="M46 39H57" stroke={lit(powered && on, PAINT.power)} strokeLinecap="butt" />
        <path d="M19 39H45" stroke={powered ? PAINT.power : PAINT.line} transform={`rotate(${on ? 0 : -42} 19 39)`} />
      </g>
      <circle cx={19} cy={39} r={4} fill={PAINT.well} />
      <circle cx={45} cy={39} r={4} fill={PAINT.well} />
    </>
  );
}

export function ComputerPicture({ reading }: PictureProps): ReactElement {
  const on = reading.powered ?? reading.status !== 'unpowered';
  return (
    <>
      <path d="M27 47 25 56H39L37 47M19 56H45" />
      <rect x={5} y={9} width={54} height={38} rx={5} />
      <rect x={10} y={14} width={44} height={28} rx={2} fill={on ? PAINT.power : PAINT.well} stroke="none" />
      {on && <path d="M17 22l7 6-7 6M29 34h10" fill="none" stroke="#fff" strokeWidth={3} />}
    </>
  );
}
