import { battery } from './battery.ts';
import { burner } from './burner.ts';
import { chest } from './chest.ts';
import { furnace } from './furnace.ts';
import { generator } from './generator.ts';
import { junction } from './junction.ts';
import { powerModule } from './module.ts';
import { heatPorts } from './parts/fire.ts';
import { pump } from './pump.ts';
import { Registry } from './registry.ts';
import { sink } from './sink.ts';
import { source } from './source.ts';
import { supply } from './supply.ts';
import { powerSwitch } from './switch.ts';
import { tank } from './tank.ts';

/** In the library's order. */
const KINDS = [
  source,
  powerModule,
  powerSwitch,
  generator,
  battery,
  tank,
  pump,
  burner,
  furnace,
  chest,
  junction,
  supply,
  sink,
];

/** A registry with all that Tickworks ships, to which a program can add its own. */
export function createRegistry(): Registry {
  const registry = new Registry();
  for (const kind of KINDS) registry.addKind(kind);
  registry.ports.fallback(heatPorts);
  return registry;
}

export const builtInRegistry: Registry = createRegistry();
