import { type SankeyGraph, sankey } from 'd3-sankey';
import type { EnergyFlow, FlowEnd } from '../../../../core/analysis/energy/energy-flow.ts';
import type { Size } from '../../../ui/use-size.ts';

/** Pixels right of the last column, for its labels; and the least height in which one node's label fits. */
export const LABEL_ROOM = 96;
const ROW_HEIGHT = 34;
const MARGIN = 14;

export type SankeyLayout = SankeyGraph<{ place: FlowEnd }, { value: number }> & { readonly height: number };

/** Makers and emptying stores start their own bands. The height grows past `size` where the nodes need it. */
export function sankeyLayout({ flows }: EnergyFlow, size: Size): SankeyLayout | undefined {
  const drawn = flows.filter(({ from }) => from !== 'made' && from !== 'drawn');
  if (drawn.length === 0 || size.width === 0) return undefined;
  const places = [...new Set(drawn.flatMap(({ from, to }) => [from, to]))];
  const layOut = (height: number): SankeyLayout => ({
    height,
    ...sankey<{ place: FlowEnd }, { value: number }>()
      .nodeWidth(8)
      .nodePadding(ROW_HEIGHT - 12)
      .extent([
        [MARGIN, MARGIN],
        [size.width - LABEL_ROOM, height - MARGIN],
      ])({
      nodes: places.map((place) => ({ place })),
      links: drawn.map(({ from, to, amount }) => ({
        source: places.indexOf(from),
        target: places.indexOf(to),
        value: amount,
      })),
    }),
  });
  const fitted = layOut(Math.max(size.height, 2 * ROW_HEIGHT));
  const fullest = Math.max(...fitted.nodes.map(({ x0 }) => fitted.nodes.filter((node) => node.x0 === x0).length));
  const needed = fullest * ROW_HEIGHT + MARGIN;
  return needed > fitted.height ? layOut(needed) : fitted;
}
