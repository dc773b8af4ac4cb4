import type { ReactElement } from 'react';
import {
  BatteryPicture,
  ChargerPicture,
  GeneratorPicture,
  SolarPicture,
  ThermalPicture,
  TurbinePicture,
} from './energy-pictures.tsx';
import { BoilerPicture, EmptierPicture, FillerPicture, PumpPicture, TankPicture } from './fluid-pictures.tsx';
import { Gauge, isActive, lit, PAINT, type Picture, type PictureProps } from './parts.tsx';
import { ComputerPicture, ModulePicture, SourcePicture, SwitchPicture } from './power-pictures.tsx';
import { EnginePicture, GearingPicture, MotorPicture, WheelPicture, WindmillPicture } from './rotation-pictures.tsx';
import { CartPicture, JunctionPicture, SinkPicture, StationPicture, SupplyPicture } from './transport-pictures.tsx';
import { BurnerPicture, ChestPicture, FurnacePicture, MachinePicture } from './work-pictures.tsx';

const PICTURES = new Map<string, Picture>([
  ['source', SourcePicture],
  ['module', ModulePicture],
  ['switch', SwitchPicture],
  ['computer', ComputerPicture],
  ['supply', SupplyPicture],
  ['sink', SinkPicture],
  ['junction', JunctionPicture],
  ['station', StationPicture],
  ['cart', CartPicture],
  ['generator', GeneratorPicture],
  ['battery', BatteryPicture],
  ['solar', SolarPicture],
  ['thermal', ThermalPicture],
  ['turbine', TurbinePicture],
  ['mod-generator', GeneratorPicture],
  ['kinetic-wheel', WheelPicture],
  ['kinetic-windmill', WindmillPicture],
  ['kinetic-engine', EnginePicture],
  ['kinetic-motor', MotorPicture],
  ['kinetic-gearing', GearingPicture],
  ['kinetic-alternator', MotorPicture],
  ['charger', ChargerPicture],
  ['tank', TankPicture],
  ['pump', PumpPicture],
  ['boiler', BoilerPicture],
  ['filler', FillerPicture],
  ['emptier', EmptierPicture],
  ['chest', ChestPicture],
  ['burner', BurnerPicture],
  ['furnace', FurnacePicture],
  ['machine', MachinePicture],
]);

function PlainPicture({ reading, tint }: PictureProps): ReactElement {
  return (
    <>
      <rect x={7} y={7} width={50} height={50} rx={8} />
      <circle cx={32} cy={27} r={9} fill={lit(isActive(reading), tint)} stroke="none" />
      <Gauge box={[14, 43, 36, 7]} share={reading.progress ?? reading.level} colour={tint} across radius={3} />
    </>
  );
}

/** A node's state as a picture, 64 units square. */
export function KindPicture({ kind, ...props }: PictureProps & { readonly kind: string }): ReactElement {
  const Drawing = PICTURES.get(kind) ?? PlainPicture;
  return (
    <svg
      className="picture"
      viewBox="0 0 64 64"
      width={64}
      height={64}
      fill={PAINT.body}
      stroke={PAINT.line}
      strokeWidth={2}
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
    >
      <Drawing {...props} />
    </svg>
  );
}
