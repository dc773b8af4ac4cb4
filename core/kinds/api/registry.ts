import type { FlowMedium } from '../../base/medium.ts';
import type { Kind } from './kind.ts';
import { Lookup } from './lookup.ts';
import type { Port } from './port.ts';
import type { Program } from './program.ts';

/** What an entity carries, and where it calls. */
export interface Cargo {
  readonly medium: FlowMedium;
  readonly store: string;
  readonly stations: readonly string[];
}

/** The node kinds, ports and programs that scenarios may use. Finish registering before reading or running with it. */
export class Registry {
  /** The ports of a node. Of two with one name, the earlier stands. */
  readonly ports = new Lookup<readonly Port[]>((earlier, later) => [
    ...earlier,
    ...later.filter((port) => !earlier.some(({ name }) => name === port.name)),
  ]);
  /** The cargo of an entity, which has no ports of its own and is reached through the station where it stands. */
  readonly cargo = new Lookup<readonly Cargo[]>((earlier, later) => [...earlier, ...later]);
  private readonly kindsById = new Map<string, Kind>();
  private readonly programsById = new Map<string, Program>();

  get kinds(): readonly Kind[] {
    return [...this.kindsById.values()];
  }

  get programs(): readonly Program[] {
    return [...this.programsById.values()];
  }

  kind(id: string): Kind | undefined {
    return this.kindsById.get(id);
  }

  program(id: string): Program | undefined {
    return this.programsById.get(id);
  }

  addKind(kind: Kind): void {
    if (this.kindsById.has(kind.id)) throw new Error(`There is a kind named "${kind.id}" already.`);
    this.kindsById.set(kind.id, kind);
    this.ports.provide(kind.id, ({ settings, catalog }) => kind.ports?.(settings, catalog));
  }

  addProgram(program: Program): void {
    if (this.programsById.has(program.id)) throw new Error(`There is a program named "${program.id}" already.`);
    this.programsById.set(program.id, program);
  }
}
