import { Registry } from '../api/registry.ts';
import { heatPorts } from '../parts/fire.ts';
import { controller } from '../programs/controller.ts';
import { homeControl } from '../programs/home-control.ts';
import { monitor } from '../programs/monitor.ts';
import { battery } from './battery.ts';
import { boiler } from './boiler.ts';
import { burner } from './burner.ts';
import { cart, cartCargo } from './cart.ts';
import { charger } from './charger.ts';
import { chest } from './chest.ts';
import { computer } from './computer.ts';
import { emptier } from './emptier.ts';
import { filler } from './filler.ts';
import { furnace } from './furnace.ts';
import { generator } from './generator.ts';
import { junction } from './junction.ts';
import { machine } from './machine.ts';
import { powerModule } from './module.ts';
import { plant } from './plant.ts';
import { pump } from './pump.ts';
import { alternator } from './rotation/alternator.ts';
import { gearing } from './rotation/gearing.ts';
import { motor } from './rotation/motor.ts';
import { steamEngine } from './rotation/steam-engine.ts';
import { waterWheel } from './rotation/water-wheel.ts';
import { windmill } from './rotation/windmill.ts';
import { sink } from './sink.ts';
import { solar } from './solar.ts';
import { source } from './source.ts';
import { station } from './station.ts';
import { supply } from './supply.ts';
import { powerSwitch } from './switch.ts';
import { tank } from './tank.ts';
import { thermal } from './thermal.ts';
import { turbine } from './turbine.ts';

/** In the library's order. */
const KINDS = [
  source,
  powerModule,
  powerSwitch,
  computer,
  generator,
  solar,
  thermal,
  turbine,
  plant,
  battery,
  charger,
  tank,
  pump,
  filler,
  emptier,
  burner,
  furnace,
  boiler,
  waterWheel,
  windmill,
  steamEngine,
  motor,
  gearing,
  alternator,
  chest,
  machine,
  junction,
  station,
  cart,
  supply,
  sink,
];

/** A registry with all that Tickworks ships, to which a program can add its own. */
export function createRegistry(): Registry {
  const registry = new Registry();
  for (const kind of KINDS) registry.addKind(kind);
  registry.ports.fallback(heatPorts);
  registry.cargo.provide(cart.id, cartCargo);
  for (const program of [homeControl, monitor, controller]) registry.addProgram(program);
  return registry;
}

export const builtInRegistry: Registry = createRegistry();

export interface ScenarioOptions {
  /** Default: the built-in kinds and programs. */
  readonly registry?: Registry;
}

/** The library's default, applied here alone. A function that is given options hands them to all that it calls. */
export function registryOf(options?: ScenarioOptions): Registry {
  return options?.registry ?? builtInRegistry;
}
