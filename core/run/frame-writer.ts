import { FIGURE_UNITS } from '../base/figure-unit.ts';
import { linkReading, nodeReading } from '../engine/inspect.ts';
import type { World } from '../engine/world.ts';
import { LINK_STATES } from '../model/reading.ts';
import { STATUS_CODE } from '../model/status.ts';
import { LINK_STRIDE, NODE_STRIDE } from './frame-layout.ts';
import type { Frame, FrameIndex } from './protocol.ts';

const LISTS = ['nodes', 'links', 'resources'] as const;

/** Packs a world's readings into one buffer, in the order that `FrameReader` unpacks. */
export class FrameWriter {
  private world: World | undefined;
  private index: FrameIndex | undefined;
  private resourceIndex = new Map<string | undefined, number>();

  write(world: World | undefined): Pick<Frame, 'index' | 'readings'> {
    const index = world === this.world && world ? undefined : this.indexOf(world);
    const { nodes = [], links = [] } = world ?? {};
    const readings = new Float64Array(nodes.length * NODE_STRIDE + links.length * LINK_STRIDE);
    let at = 0;
    for (const node of nodes) {
      const reading = nodeReading(node);
      readings[at++] = STATUS_CODE[reading.status];
      readings[at++] = FIGURE_UNITS.indexOf(reading.unit);
      readings[at++] = reading.value;
      readings[at++] = reading.limit ?? NaN;
      readings[at++] = Number(reading.powered);
      readings[at++] = Number(reading.on);
      readings[at++] = reading.level ?? NaN;
      readings[at++] = reading.progress ?? NaN;
      readings[at++] = reading.flame ?? NaN;
      readings[at++] = this.resourceIndex.get(reading.resource) ?? NaN;
      readings[at++] = reading.temperature ?? NaN;
      readings[at++] = reading.stop ?? NaN;
    }
    for (const link of links) {
      const reading = linkReading(link);
      readings[at++] = LINK_STATES.indexOf(reading.state);
      readings[at++] = reading.flow;
      readings[at++] = reading.capacity ?? NaN;
      readings[at++] = reading.moved;
      readings[at++] = this.resourceIndex.get(reading.resource) ?? NaN;
    }
    return { index, readings };
  }

  /** Undefined when an edit has left every id in its place, which spares the editor reading it again. */
  private indexOf(world: World | undefined): FrameIndex | undefined {
    const ids = (list: readonly { readonly id: string }[] = []): string[] => list.map(({ id }) => id);
    const resources = ids(world?.resources.all);
    this.world = world;
    this.resourceIndex = new Map(resources.map((id, index) => [id, index]));
    const [last, index] = [this.index, { nodes: ids(world?.nodes), links: ids(world?.links), resources }];
    this.index = index;
    return last && LISTS.every((list) => sameIds(last[list], index[list])) ? undefined : index;
  }
}

function sameIds(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((id, place) => id === second[place]);
}
