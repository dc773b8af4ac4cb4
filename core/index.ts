/** The library's one public entry. All that is exported here, and not marked internal, keeps working in later releases. */

export type { LedgerRow, LinkReport, NodeReport, Report } from './engine/report.ts';
export { Simulation, SimulationError } from './engine/simulation.ts';
export { createRegistry } from './kinds/built-in.ts';
export { field } from './kinds/field.ts';
export { defineKind } from './kinds/kind.ts';
export { inlet, outlet } from './kinds/port.ts';
export type { Registry } from './kinds/registry.ts';
export type { Program } from './programs/program.ts';
export { describeProblem, type Problem, readScenario } from './scenario/read.ts';
export type { Scenario } from './scenario/scenario.ts';
export { writeScenario } from './scenario/write.ts';
