/** The library's one public entry. All that is exported here, and not marked internal, keeps working in later releases. */

export { Simulation, SimulationError } from './engine/simulation.ts';
export { describeProblem, type Problem, readScenario } from './file/read.ts';
export { writeScenario } from './file/write.ts';
export { field } from './kinds/api/field.ts';
export { defineKind } from './kinds/api/kind.ts';
export { inlet, outlet } from './kinds/api/port.ts';
export type { Program } from './kinds/api/program.ts';
export type { Registry } from './kinds/api/registry.ts';
export { createRegistry } from './kinds/built-in/index.ts';
export type { LedgerRow, LinkReport, NodeReport, Report } from './model/report.ts';
export type { Scenario } from './model/scenario.ts';
