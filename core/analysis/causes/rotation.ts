import { formatNumber } from '../../base/format.ts';
import { byId } from '../../engine/by-id.ts';
import type { ShaftNode } from '../../engine/shaft-network.ts';
import { TOP_SPEED } from '../../model/catalog/rotation-pace.ts';
import type { CausalPath } from './cause.ts';
import { heaviest, pathAt } from './cause.ts';
import { deadLink } from './limits.ts';
import type { TraceContext } from './trace-context.ts';

function stressWords(units: number): string {
  return `${formatNumber(units)} SU`;
}

/** Why a source that has its own needs gives less than it could. */
function faltering(context: TraceContext, sources: readonly ShaftNode[]): CausalPath | undefined {
  const weak = sources.filter(
    ({ behaviour: { shaft } }) => shaft.source && shaft.source.capacity() < shaft.source.fullCapacity,
  );
  return heaviest(weak.map((source) => context.whyHeldUp(source)));
}

/** Why a node does not turn, or turns too slowly to work; before a run, why it will not. */
export function traceRotation(context: TraceContext, start: ShaftNode): CausalPath | undefined {
  const { seen, words } = context;
  const network = seen.world.shafts.get(start);
  if (!network) return undefined;
  const isAhead = seen.tick === 0;
  const { members: found, count, speed, load, capacity, condition, jam } = network.solve(start, isAhead);
  const members = found.slice(0, count).sort(byId);
  const speeds = new Map(members.map((node) => [node, speed * network.factorOf(node)]));
  const speedOf = (node: ShaftNode): number => speeds.get(node) ?? 0;
  const sources = members.filter(({ behaviour }) => behaviour.shaft.source);
  const links = [...new Set(members.flatMap((node) => network.linksOf(node)))];
  const lit = (path: CausalPath | undefined): CausalPath | undefined =>
    path && { ...path, links: [...new Set([...links.map(({ id }) => id), ...path.links])] };
  const most = (nodes: readonly ShaftNode[], size: (node: ShaftNode) => number): ShaftNode =>
    nodes.reduce((best, node) => (size(node) > size(best) ? node : best));

  if (condition === 'jammed' && jam) {
    const text = `${words.link(jam)} closes a loop whose gears disagree, so the whole network stands still.`;
    return pathAt({ type: 'gears-jammed', nodes: [], link: jam.id, text });
  }
  if (condition === 'too-fast') {
    const output = (node: ShaftNode): number => speedOf(node) * node.behaviour.shaft.ratio;
    const gears = most(
      members.filter(({ behaviour }) => behaviour.shaft.ratio !== 1),
      (node) => Math.max(output(node), speedOf(node)),
    );
    const fastest = Math.max(output(gears), speedOf(gears));
    const text = `${words.node(gears)} would turn at ${formatNumber(fastest)} rpm, and a shaft takes at most ${TOP_SPEED}.`;
    return lit(pathAt({ type: 'wrong-speed', nodes: [gears.id], needed: TOP_SPEED / fastest, text }));
  }

  if (condition !== 'turning') {
    // A source or a link that is out of action is to blame only if all would be well with it.
    const isWellAtBest = !isAhead && network.solve(start, true).condition === 'turning';
    const cut = links.flatMap((link) => deadLink(context, link) ?? [])[0];
    const missing =
      (isWellAtBest || condition === 'still') &&
      ((!start.behaviour.shaft.source && faltering(context, sources)) || cut);
    if (missing) return lit(missing);
  }
  if (condition === 'overloaded') {
    const loadOf = (node: ShaftNode): number => speedOf(node) * node.behaviour.shaft.impact;
    const [source, greedy] = [
      most(sources, ({ behaviour }) => behaviour.shaft.source?.fullCapacity ?? 0),
      most(members, loadOf),
    ];
    const who =
      sources.length > 1 ? `${words.node(source)} and the other sources carry` : `${words.node(source)} carries`;
    const share = `${words.node(greedy)} takes ${stressWords(loadOf(greedy))} at ${formatNumber(speedOf(greedy))} rpm`;
    const text = `${who} ${stressWords(capacity)}, and the load is ${stressWords(load)}, so the whole network ${isAhead ? 'will stand' : 'stands'} still. ${share}.`;
    return lit(pathAt({ type: 'overstressed', nodes: [source.id], needed: load - capacity, text }));
  }
  if (sources.length === 0) {
    const first = members.find((node) => seen.into(node, 'rotation').length === 0) ?? members[0];
    const text = `No shaft leads from a source of rotation to ${words.node(first)}.`;
    return pathAt({ type: 'no-rotation', nodes: [first.id], text });
  }

  const { leastSpeed } = start.behaviour.shaft;
  if (condition === 'still' || speedOf(start) >= leastSpeed)
    return isAhead
      ? undefined
      : faltering(
          context,
          sources.filter((node) => node !== start),
        );
  const text = `${words.node(start)} turns at ${formatNumber(speedOf(start))} rpm, and needs ${formatNumber(leastSpeed)}. Gear it up.`;
  return pathAt({ type: 'wrong-speed', nodes: [start.id], needed: leastSpeed / speedOf(start), text });
}
