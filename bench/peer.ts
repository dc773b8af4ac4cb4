import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHAIN } from './factories.ts';
import { timed } from './row.ts';

export const PEER = 'simulation@9.0.0';

/** As much of the peer's API as the benchmark calls. */
interface PeerModel {
  Stock(options: object): object;
  Flow(from: object | null, to: object | null, options: object): object;
  Link(from: object, to: object): void;
  simulate(): { value(primitive: object): number };
}

/**
 * Runs the chains in Insight Maker's engine, and gives the time and a battery's last charge.
 * That package is AGPL, so it is installed in a scratch folder for the length of this call and nothing ships it.
 */
export async function runPeer(chainCount: number, ticks: number): Promise<{ milliseconds: number; charge: number }> {
  const folder = mkdtempSync(join(tmpdir(), 'tickworks-peer-'));
  try {
    writeFileSync(join(folder, 'package.json'), '{}');
    execSync(`npm install ${PEER} --ignore-scripts --silent`, { cwd: folder });
    const entry = pathToFileURL(join(folder, 'node_modules/simulation/src/api/Model.js')).href;
    const { Model }: { Model: new (options: object) => PeerModel } = await import(/* @vite-ignore */ entry);
    const model = new Model({ timeStart: 0, timeLength: ticks, timeStep: 1 });
    const batteries = Array.from({ length: chainCount }, (_, index) => {
      const battery = model.Stock({ name: `B${index}`, initial: 0 });
      const inflow = model.Flow(null, battery, {
        name: `In${index}`,
        rate: `Min(${CHAIN.supply}, ${CHAIN.limit}, ${CHAIN.capacity} - [B${index}])`,
      });
      const outflow = model.Flow(battery, null, {
        rate: `Min(${CHAIN.load}, ${CHAIN.limit}, [B${index}] + [In${index}])`,
      });
      model.Link(inflow, outflow);
      return battery;
    });
    let charge = 0;
    const simulate = (): void => {
      charge = model.simulate().value(batteries[0]);
    };
    return { milliseconds: Math.min(timed(simulate), timed(simulate)), charge };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
