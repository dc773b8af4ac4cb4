import { cpus, loadavg, totalmem } from 'node:os';
import { canvasRows } from './canvas.ts';
import { chartRows } from './charts.ts';
import { editRows } from './edits.ts';
import { chainRows, factoryRows, gridRows, probeFactory } from './engine.ts';
import { fileRows } from './files.ts';
import { launchRows, probeLaunch } from './launch.ts';
import { layoutRows } from './layout.ts';
import { memoryRows } from './memory.ts';
import { modpackRows, probeModpack } from './modpack.ts';
import { packRows } from './packs.ts';
import { planRows } from './plans.ts';
import { probeRewind, rewindRows } from './rewind.ts';
import type { Row } from './row.ts';

const PARTS: Record<string, () => Row[] | Promise<Row[]>> = {
  chains: chainRows,
  factory: factoryRows,
  grid: gridRows,
  rewind: rewindRows,
  charts: chartRows,
  packs: packRows,
  plans: planRows,
  modpack: modpackRows,
  files: fileRows,
  canvas: canvasRows,
  layout: layoutRows,
  edits: editRows,
  launch: launchRows,
  memory: memoryRows,
};
const PROBES: Record<string, (...args: string[]) => unknown> = {
  factory: probeFactory,
  rewind: probeRewind,
  launch: probeLaunch,
  modpack: probeModpack,
};

const args = process.argv.slice(2);
const unknown = args.find((name) => !Object.hasOwn(PARTS, name));
if (args[0] === '--probe') console.log(JSON.stringify(await PROBES[args[1]](...args.slice(2))));
else if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exitCode = 2;
} else {
  const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`${machine}, Node.js ${process.version}, load ${loadavg()[0].toFixed(1)} at the start\n`);
  console.log('| What | Result | Target | Holds |\n|---|---|---|---|');
  for (const name of args.length > 0 ? args : Object.keys(PARTS)) {
    for (const { what, result, target } of await PARTS[name]()) {
      console.log(
        `| ${what} | ${result} | ${target?.text ?? ''} | ${target ? (target.holds ? 'yes' : '**no**') : ''} |`,
      );
    }
  }
}
