// A user's program. scripts/test-installed.js type-checks it strictly against the installed package, and runs it.
import { describeProblem, type Report, readScenario, Simulation } from 'tickworks';

const nodes = [
  { id: 'coal', kind: 'generator', settings: { fuel: { item: 'coal', count: 1 } } },
  { id: 'bank', kind: 'battery' },
];
const links = [{ from: 'coal', to: 'bank', carries: 'energy' }];
const read = readScenario(JSON.stringify({ format: 'tickworks', version: 1, nodes, links }));
if (!read.ok) throw new Error(describeProblem('plant', read.problems[0]));

const run = new Simulation(read.scenario);
run.advance(20);
const report: Report = run.report();
console.log(report.nodes.bank.energy);

// @ts-expect-error: this would pass if the types had decayed to `any`.
export const tick: string = run.tick;
// @ts-expect-error: as above.
export const id: number = read.scenario.nodes[0].id;
