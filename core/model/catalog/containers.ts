import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { ContainerDefinition } from './catalog-data.ts';
import type { Tags } from './tags.ts';

export interface Filling {
  readonly full: string;
  readonly amount: FluidAmount;
}

export interface Draining {
  readonly empty: string;
  readonly fluid: string;
  readonly amount: FluidAmount;
}

function precedence({ fluid }: ContainerDefinition): number {
  if (fluid === undefined) return 2;
  return fluid.startsWith('#') ? 1 : 0;
}

function fullItem({ full }: ContainerDefinition, fluid: string): string {
  const [namespace, path] = fluid.split(':');
  return full.replace(/\{(namespace|path)\}/g, (_, part) => (part === 'path' ? path : namespace));
}

/** The fluid id that `pattern` would turn into `full`. A pattern without `{namespace}` is read as the game's. */
function fluidInName(pattern: string, full: string): string | undefined {
  const source = pattern
    .replace(/[.*+?^$()|[\]\\{}]/g, '\\$&')
    .replace('\\{namespace\\}', '(?<namespace>[^:]+)')
    .replace('\\{path\\}', '(?<path>[^:]+)');
  const parts = new RegExp(`^${source}$`).exec(full)?.groups;
  return parts?.path && `${parts.namespace ?? 'minecraft'}:${parts.path}`;
}

/** Which item an empty one becomes when it is filled, and the way back. */
export class Containers {
  /** Exact fluids, then tags, then any; among equals, the latest first. */
  private readonly ranked: readonly ContainerDefinition[];
  private readonly tags: Tags;
  private readonly knownFluids: readonly string[];
  private readonly drained = new Map<string, Draining | undefined>();

  constructor(definitions: readonly ContainerDefinition[], tags: Tags, knownFluids: readonly string[]) {
    this.ranked = [...definitions].reverse().sort((a, b) => precedence(a) - precedence(b));
    this.tags = tags;
    this.knownFluids = knownFluids;
  }

  fill(empty: string, fluid: string): Filling | undefined {
    const found = this.ranked.find(
      (each) => each.empty === empty && (each.fluid === undefined || this.tags.members(each.fluid).has(fluid)),
    );
    return found && { full: fullItem(found, fluid), amount: found.amount };
  }

  drain(full: string): Draining | undefined {
    if (!this.drained.has(full)) this.drained.set(full, this.findContents(full));
    return this.drained.get(full);
  }

  private findContents(full: string): Draining | undefined {
    for (const definition of this.ranked) {
      const { empty } = definition;
      const candidates = definition.fluid
        ? this.tags.members(definition.fluid)
        : [...this.knownFluids, fluidInName(definition.full, full)];
      for (const fluid of candidates) {
        if (!fluid || fullItem(definition, fluid) !== full) continue;
        // Only what filling would make can be drained, so a round trip gives back the same amount.
        const filling = this.fill(empty, fluid);
        if (filling?.full === full) return { empty, fluid, amount: filling.amount };
      }
    }
    return undefined;
  }
}
