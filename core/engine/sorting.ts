import { append } from '../base/plain-data.ts';
import type { Port } from '../kinds/api/port.ts';
import { both, type Filter, listed } from '../storage/filter.ts';
import type { Resources } from '../storage/resources.ts';
import type { Store } from '../storage/store.ts';
import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import type { Visitor } from './routes.ts';

type VisitorsOf = (station: LiveNode) => readonly Visitor[];

/** A filter for each slot that a link reaches. An undefined one passes all. */
function slotFilters({ to, inlets }: LiveLink, visitorsOf: VisitorsOf): Set<Filter | undefined> {
  const ofStore = (port: Port, store: Store | undefined): (Filter | undefined)[] => {
    if (store?.rule.medium !== port.medium) return [];
    const ofPort = both(port.accepts, inlets.length > 1 ? port.acceptsUnnamed : undefined);
    const rules = store.rule.slots.filter(
      (rule, index) => !rule.isSpare && rule.capacity !== 0 && (port.slots?.includes(index) ?? true),
    );
    return [...new Set(rules.map(({ accepts }) => accepts))].map((accepts) => both(accepts, ofPort));
  };
  return new Set(
    inlets.flatMap((port) => [
      ...(port.stores ?? []).flatMap((name) => ofStore(port, to.stores.get(name))),
      ...(port.visitors ? visitorsOf(to) : []).flatMap(({ node, cargo }) =>
        ofStore(port, node.stores.get(cargo.store)),
      ),
    ]),
  );
}

/**
 * Sets `wanted` on each link into an item or fluid junction: what some way out, through any further junctions, would
 * ever accept. A link that is only switched off still counts. A pipe junction with no way out takes anything.
 */
export function sortAtJunctions(links: readonly LiveLink[], { all, catalog }: Resources, visitorsOf: VisitorsOf): void {
  const isHub = (node: LiveNode): boolean => node.kind.flowRole === 'hub';
  for (const medium of ['item', 'fluid'] as const) {
    const ids = all.flatMap((resource) => (resource.medium === medium ? resource.id : []));
    const own = links.filter((link) => link.carries === medium && !link.closed && (isHub(link.from) || isHub(link.to)));
    const passing = (filter: Filter | undefined, among: readonly string[]): readonly string[] =>
      filter ? among.filter((id) => filter.accepts(id, catalog)) : among;

    const upstream = new Map<LiveNode, [LiveNode, Filter | undefined][]>();
    const found: [LiveNode, readonly string[]][] = [];
    const hasWayOut = new Set<LiveNode>();
    for (const link of own.filter(({ from }) => isHub(from))) {
      const { from, to } = link;
      const filter = listed(link.settings.filter, medium);
      hasWayOut.add(from);
      if (isHub(to)) append(upstream, to, [from, filter]);
      else for (const slot of slotFilters(link, visitorsOf)) found.push([from, passing(both(filter, slot), ids)]);
      if (link.isTwoWay) append(upstream, from, [to, filter]);
      if (link.isTwoWay) hasWayOut.add(to);
    }
    if (medium === 'fluid') for (const { to } of own) if (isHub(to) && !hasWayOut.has(to)) found.push([to, ids]);

    const wanted = new Map<LiveNode, Set<string>>();
    for (const [junction, accepted] of found) {
      const known = wanted.get(junction) ?? new Set();
      const added = accepted.filter((id) => !known.has(id));
      wanted.set(junction, known);
      for (const id of added) known.add(id);
      if (added.length === 0) continue;
      for (const [feeder, filter] of upstream.get(junction) ?? []) found.push([feeder, passing(filter, added)]);
    }

    for (const link of own.filter(({ to, isTwoWay }) => isHub(to) && !isTwoWay)) {
      const known = wanted.get(link.to) ?? new Set();
      if (known.size < ids.length)
        link.wanted = { key: `only ${[...known].join(' ')}`, accepts: (id) => known.has(id) };
    }
  }
}
