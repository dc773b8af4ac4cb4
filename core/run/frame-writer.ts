import { FIGURE_UNITS } from '../base/figure-unit.ts';
import { meansOf } from '../engine/means/means.ts';
import { linkReading, nodeReading } from '../engine/readings.ts';
import type { World } from '../engine/world.ts';
import { LINK_STATES, MOST_HELD } from '../model/reading.ts';
import { STATUS_CODE } from '../model/status.ts';
import { LINK_STRIDE, NODE_STRIDE } from './frame-layout.ts';
import type { Frame, FrameIndex } from './protocol.ts';

const LISTS = ['nodes', 'links', 'resources', 'recipes'] as const;

/** Packs a world's readings into one buffer, in the order that `FrameReader` unpacks. */
export class FrameWriter {
  private world: World | undefined;
  private index: FrameIndex | undefined;
  private resourceIndex = new Map<string | undefined, number>();

  private readonly recipeIndex = new Map<string, number>();

  write(world: World | undefined): Pick<Frame, 'index' | 'readings'> {
    const [isNew, recipes] = [world !== this.world || !world, this.recipeIndex.size];
    if (isNew) this.resourceIndex = new Map(world?.resources.all.map(({ id }, index) => [id, index]));
    this.world = world;
    const readings = world ? this.readingsOf(world) : new Float64Array();
    return { index: isNew || this.recipeIndex.size > recipes ? this.indexOf(world) : undefined, readings };
  }

  private readingsOf(world: World): Float64Array<ArrayBuffer> {
    const { nodes, links } = world;
    const means = meansOf(world);
    const readings = new Float64Array(nodes.length * NODE_STRIDE + links.length * LINK_STRIDE);
    let at = 0;
    for (const node of nodes) {
      const reading = nodeReading(node, means);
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
      readings[at++] = reading.craftRate ?? NaN;
      readings[at++] = reading.busy ?? NaN;
      readings[at++] = reading.recipe === undefined ? NaN : this.numberOfRecipe(reading.recipe);
      readings[at++] = reading.heldUpBy ?? NaN;
      readings[at++] = reading.rate ?? NaN;
      readings[at++] = reading.holds?.length ?? NaN;
      for (let held = 0; held < MOST_HELD; held++)
        readings[at++] = this.resourceIndex.get(reading.holds?.[held]) ?? NaN;
    }
    for (const link of links) {
      const reading = linkReading(link, means);
      readings[at++] = LINK_STATES.indexOf(reading.state);
      readings[at++] = reading.flow;
      readings[at++] = reading.capacity ?? NaN;
      readings[at++] = reading.moved;
      readings[at++] = this.resourceIndex.get(reading.resource) ?? NaN;
      readings[at++] = reading.isReversed ? 1 : 0;
    }
    return readings;
  }

  private numberOfRecipe(id: string): number {
    const number = this.recipeIndex.get(id) ?? this.recipeIndex.size;
    this.recipeIndex.set(id, number);
    return number;
  }

  /** Undefined when an edit has left every id in its place, which spares the editor reading it again. */
  private indexOf(world: World | undefined): FrameIndex | undefined {
    const ids = (list: readonly { readonly id: string }[] = []): string[] => list.map(({ id }) => id);
    const last = this.index;
    const index = {
      nodes: ids(world?.nodes),
      links: ids(world?.links),
      resources: ids(world?.resources.all),
      recipes: [...this.recipeIndex.keys()],
    };
    this.index = index;
    return last && LISTS.every((list) => sameIds(last[list], index[list])) ? undefined : index;
  }
}

function sameIds(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((id, place) => id === second[place]);
}
