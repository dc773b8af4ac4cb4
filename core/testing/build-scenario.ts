import { Simulation } from '../engine/simulation.ts';
import { describeProblem, readScenario } from '../file/read.ts';

/** Reads a scenario from `{ id: [kind, settings] }`, a list of `['from to carries', settings]`, and other keys. */
export function scenarioOf(nodes, links = [], rest = {}, options = {}) {
  const file = {
    format: 'tickworks',
    version: 1,
    nodes: Object.entries(nodes).map(([id, [kind, settings, more]]) => ({ id, kind, settings, ...more })),
    links: links.map((link) => {
      const [ends, settings] = typeof link === 'string' ? [link] : link;
      const [from, to, carries = 'energy'] = ends.split(' ');
      return { from, to, carries, ...settings };
    }),
    ...rest,
  };
  const read = readScenario(JSON.stringify(file), options);
  const problems = read.ok ? read.warnings : read.problems;
  if (problems.length > 0) throw new Error(problems.map((problem) => describeProblem('test', problem)).join('\n'));
  return read.scenario;
}

/** A run of such a scenario, with `at(tick)` to advance to a tick and get its report. */
export function simulate(nodes, links, rest, options) {
  const simulation = new Simulation(scenarioOf(nodes, links, rest, options), options);
  const at = (tick) => {
    simulation.advance(tick - simulation.tick);
    return simulation.report();
  };
  return Object.assign(simulation, { at });
}
