import type { LiveLink } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import { inZone } from '../../engine/power-phase.ts';
import { type CausalPath, pathAt } from './cause.ts';
import { deadLink } from './limits.ts';
import type { TraceContext } from './trace-context.ts';

/** Why a source powers nothing; before a run, why it will not. */
export function sourceFault(context: TraceContext, source: LiveNode): CausalPath | undefined {
  const { words, seen } = context;
  const status = source.behaviour.status();
  const { value: reached, limit = Infinity } = source.behaviour.reading();
  const name = words.node(source);
  if (status === 'overloaded' || (seen.tick === 0 && status === 'online' && reached > limit)) {
    const load = `it reaches ${reached} modules, and its limit is ${limit}`;
    const text =
      reached > limit
        ? `${name} ${seen.tick === 0 ? 'will trip' : 'tripped'}: ${load}.`
        : `${name} tripped, and has not been switched on again.`;
    return pathAt({ type: 'source-tripped', nodes: [source.id], setting: 'limit', needed: reached, text });
  }
  if (status === 'offline') return switchedOff(context, source, 'source-off');
  return status === 'no-fuel' ? context.whyHeldUp(source) : undefined;
}

function switchedOff({ words, seen }: TraceContext, node: LiveNode, type: 'source-off' | 'switch-open'): CausalPath {
  const master = seen.masterOf(node);
  if (!master) return pathAt({ type, nodes: [node.id], text: `${words.node(node)} is switched off.` });
  const text = `${words.node(node)} is held off by ${master === node ? 'its comparator' : words.node(master)}.`;
  return pathAt({ type: 'controlled', nodes: [node.id], text });
}

interface Hop {
  readonly node: LiveNode;
  readonly back?: Hop;
  readonly link?: LiveLink;
  /** The obstacle nearest to this end, and how many there are. */
  readonly obstacle?: CausalPath;
  readonly obstacles: number;
}

/** Finds the way from a module to a source that has the fewest obstacles, and blames the one nearest the source. */
export function tracePower(context: TraceContext, start: LiveNode): CausalPath | undefined {
  const { seen, words } = context;
  const met = new Set<LiveNode>();
  const byObstacles: Hop[][] = [[{ node: start, obstacles: 0 }]];
  const extend = (back: Hop, node: LiveNode, link: LiveLink): void => {
    const obstacles = [deadLink(context, link), ...obstaclesAt(context, node, back)].filter(
      (each) => each !== undefined,
    );
    const obstacle = obstacles.at(-1) ?? back.obstacle;
    const hop = { node, back, link, obstacle, obstacles: back.obstacles + obstacles.length };
    byObstacles[hop.obstacles] ??= [];
    byObstacles[hop.obstacles].push(hop);
  };

  for (let count = 0; count < byObstacles.length; count++) {
    for (const hop of byObstacles[count] ?? []) {
      if (hop.node.behaviour.source) return pathThrough(hop);
      if (met.has(hop.node)) continue;
      met.add(hop.node);
      for (const link of seen.into(hop.node, 'power')) if (!met.has(link.from)) extend(hop, link.from, link);
      for (const link of seen.outOf(hop.node, 'power')) if (!met.has(link.to)) extend(hop, link.to, link);
    }
  }
  const first = [...met].reduce((least, node) => (node.id < least.id ? node : least));
  const others = met.size > 1 ? ` or the ${met.size - 1} linked with it` : '';
  const text = `No power link leads from a source to ${words.node(first)}${others}.`;
  return pathAt({ type: 'no-source', nodes: [first.id], text });
}

function obstaclesAt(context: TraceContext, node: LiveNode, back: Hop): (CausalPath | undefined)[] {
  const { words } = context;
  const { source, toggle } = node.behaviour;
  if (!source) return [toggle?.isOn() === false ? switchedOff(context, node, 'switch-open') : undefined];
  let outside: Hop | undefined = source.radius === undefined ? undefined : back;
  while (outside && inZone(node, outside.node)) outside = outside.back;
  const text = outside && `${words.node(outside.node)} is more than ${source.radius} blocks from ${words.node(node)}.`;
  return [
    text ? pathAt({ type: 'out-of-zone', nodes: [node.id], setting: 'radius', text }) : undefined,
    sourceFault(context, node),
  ];
}

function pathThrough(end: Hop): CausalPath | undefined {
  const { obstacle } = end;
  if (!obstacle) return undefined;
  const hops: Hop[] = [];
  for (let hop: Hop | undefined = end; hop; hop = hop.back) hops.unshift(hop);
  const reached = hops.findIndex((hop) => hop.obstacle === obstacle);
  const path = hops.slice(0, reached + 1);
  return {
    ...obstacle,
    nodes: [...new Set([...path.map(({ node }) => node.id), ...obstacle.nodes])],
    links: [...new Set([...path.flatMap(({ link }) => link?.id ?? []), ...obstacle.links])],
  };
}
