import { create } from 'zustand';
import { byId } from './document/by-id.ts';
import { useDocument } from './document/document-store.ts';

export interface Selection {
  readonly nodes: ReadonlySet<string>;
  readonly links: ReadonlySet<string>;
}

/** Ids of what is selected. It only ever names what the scenario has. */
export const useSelection = create<Selection>(() => ({ nodes: new Set(), links: new Set() }));

function sameOrNew(old: ReadonlySet<string>, ids: Iterable<string>): ReadonlySet<string> {
  const next = new Set(ids);
  return next.size === old.size && [...next].every((id) => old.has(id)) ? old : next;
}

/** Replaces the selection; `select({})` clears it. A set that holds the same ids keeps its identity. */
export function select(ids: { readonly nodes?: Iterable<string>; readonly links?: Iterable<string> }): void {
  const old = useSelection.getState();
  const nodes = sameOrNew(old.nodes, ids.nodes ?? []);
  const links = sameOrNew(old.links, ids.links ?? []);
  if (nodes !== old.nodes || links !== old.links) useSelection.setState({ nodes, links });
}

useDocument.subscribe(({ scenario, opened }, before) => {
  if (opened !== before.opened) return select({});
  const { nodes, links } = useSelection.getState();
  select({
    nodes: [...nodes].filter((id) => byId(scenario.nodes).has(id)),
    links: [...links].filter((id) => byId(scenario.links).has(id)),
  });
});

/** Whether the selection was made by asking why, and for which finding. Any other selection forgets it. */
export const useWhyRequest = create<{ readonly asked: boolean; readonly key?: string }>(() => ({ asked: false }));

useSelection.subscribe(() => useWhyRequest.setState({ asked: false, key: undefined }));
