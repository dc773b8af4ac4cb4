import { BLOCK_SIZE, type Position, type Scenario } from '../../model/scenario.ts';
import type { Positions } from './blocks.ts';
import { islands } from './graph.ts';

/** What positions have to do with a scenario's results: which nodes are in which zones. */
export class ZoneMembership {
  /** The sets of nodes that power links join to a source with a zone. */
  readonly networks: readonly (readonly string[])[];
  readonly original: Positions;
  /** Every radius that a node ever has, in position units. */
  private readonly radii = new Map<string, number[]>();

  constructor({ nodes, links, events }: Scenario) {
    const note = (id: string, radius: unknown): void => {
      if (typeof radius === 'number') this.radii.set(id, [...(this.radii.get(id) ?? []), radius * BLOCK_SIZE]);
    };
    for (const { id, settings } of nodes) note(id, settings?.radius);
    for (const event of events) if ('node' in event) note(event.node, event.set.radius);
    const power = links.filter(({ carries }) => carries === 'power');
    const linked = [...new Set(power.flatMap(({ from, to }) => [from, to]))];
    this.networks = islands(linked, power).filter((ids) => ids.some((id) => this.radii.has(id)));
    this.original = new Map(nodes.flatMap(({ id, position }) => (position ? [[id, position]] : [])));
  }

  /** Whether these places leave each node of a network inside the zones that it was in, and outside the others. */
  isKept(network: readonly string[], places: Positions): boolean {
    const apart = (a?: Position, b?: Position): number =>
      a && b ? Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) : 0;
    return network.every((source) =>
      (this.radii.get(source) ?? []).every((radius) => {
        const isInside = (at: Positions, id: string): boolean => apart(at.get(source), at.get(id)) <= radius;
        return network.every((id) => isInside(places, id) === isInside(this.original, id));
      }),
    );
  }
}
