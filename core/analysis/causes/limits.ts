import type { FlowMedium } from '../../base/medium.ts';
import { isFlow } from '../../base/medium.ts';
import { flowOf, linkState } from '../../engine/inspect.ts';
import type { LiveLink } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import type { Rate } from '../../kinds/api/rates.ts';
import { METER_LIMIT, metered } from '../../storage/meter.ts';
import { MOST } from '../../storage/slot.ts';
import type { Store } from '../../storage/store.ts';
import { blameNode, type CausalPath, pathAt } from './cause.ts';
import { type FlowLink, isAtLimit } from './observation.ts';
import type { TraceContext } from './trace-context.ts';

/** Figures this close count as equal, so that rounding blames nothing. */
export function isShort(has: number, needed: number): boolean {
  return has < needed * (1 - 1e-9);
}

/** Why a link carries nothing at all, if it is its own fault. */
export function deadLink(context: TraceContext, link: LiveLink): CausalPath | undefined {
  const { words, seen } = context;
  const blame = { nodes: [], link: link.id, medium: !isFlow(link.carries) ? undefined : link.carries };
  const state = linkState(link);
  if (state === 'tripped' && blame.medium) {
    const text = `${words.link(link)} tripped: more than its ${words.rate(blame.medium, seen.rateLimit(link))} was wanted.`;
    return pathAt({ ...blame, type: 'link-tripped', text });
  }
  if (state === 'disabled') return pathAt({ ...blame, type: 'link-off', text: `${words.link(link)} is switched off.` });
  return state === 'closed' ? closedLink(context, link) : undefined;
}

export function closedLink({ words }: TraceContext, link: LiveLink): CausalPath {
  const medium = !isFlow(link.carries) ? undefined : link.carries;
  const text = `${words.link(link)} meets a side or port that is closed to it.`;
  return pathAt({ nodes: [], link: link.id, medium, type: 'link-closed', text });
}

/** Blames a link, or a side at its end, that carries all it can and still less than `needed`. */
export function linkBottleneck({ seen, words }: TraceContext, link: FlowLink, needed: number): CausalPath | undefined {
  const { carries: medium } = link;
  const carried = Math.max(seen.meanFlow(link), flowOf(link));
  const binds = (limit: number): boolean => isShort(limit, needed) && isAtLimit(carried, limit);
  const figures = { medium, needed: seen.world.resources.shown(medium, needed) };
  const limit = seen.rateLimit(link);
  if (binds(limit)) {
    const text = `${words.link(link)} carries ${words.shortOf(medium, limit, needed)}.`;
    return pathAt({ ...figures, type: 'link-limit', nodes: [], link: link.id, setting: 'rate', text });
  }
  const end = (['from', 'to'] as const).find((each) => binds(seen.sideLimit(link, each)));
  if (!end) return undefined;
  const text = `A side of ${words.node(link[end])} lets through ${words.shortOf(medium, seen.sideLimit(link, end), needed)}.`;
  return pathAt({ ...figures, type: 'node-limit', nodes: [link[end].id], setting: 'sides', text });
}

/** Blames a store's limit on what goes in or out, if that is reached and is less than `needed`. */
export function storeBottleneck(
  { seen, words }: TraceContext,
  node: LiveNode,
  store: Store,
  way: 'in' | 'out',
  needed: number,
): CausalPath | undefined {
  const { medium } = store.rule;
  const { values } = node.cells;
  const meter = way === 'in' ? store.intake : store.outflow;
  const limit = values[meter + METER_LIMIT];
  const links = way === 'in' ? seen.into(node, medium) : seen.outOf(node, medium);
  const mean = links.reduce((sum, link) => sum + seen.meanFlow(link), 0);
  if (!isShort(limit, needed) || !isAtLimit(Math.max(mean, metered(values, meter)), limit)) return undefined;
  const usual = way === 'in' ? 'maxInsert' : 'maxExtract';
  const text = `${words.node(node)} ${way === 'in' ? 'takes in' : 'gives out'} at most ${words.shortOf(medium, limit, needed)}.`;
  return blameNode('node-limit', node, { medium, setting: usual in node.kind.fields ? usual : 'rate', needed, text });
}

/** Blames a slot that can never hold what one step needs or makes. */
export function smallBuffer(
  { seen, words }: TraceContext,
  node: LiveNode,
  { slot, amount }: Rate,
  verb: 'needs' | 'makes',
): CausalPath | undefined {
  const { medium } = seen.placeOf(node, slot).store.rule;
  const capacity = node.cells.get(slot + MOST);
  if (capacity >= amount) return undefined;
  const text = `${words.node(node)} holds at most ${words.amount(medium, capacity)}, and ${verb} ${words.amount(medium, amount)} at once.`;
  const setting = 'tank' in node.kind.fields && medium === 'fluid' ? 'tank' : 'capacity';
  return blameNode('small-buffer', node, { medium, setting, needed: amount, text });
}

export function roundTrips({ words }: TraceContext, cart: LiveNode, medium: FlowMedium, resource?: string): CausalPath {
  return blameNode('pace', cart, { medium, resource, text: `${words.node(cart)} sets the pace with its round trips.` });
}
