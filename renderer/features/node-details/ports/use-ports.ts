import { useMemo } from 'react';
import type { Port } from '../../../../core/kinds/api/port.ts';
import { subjectOf } from '../../../../core/kinds/api/wiring.ts';
import { byId } from '../../../state/document/by-id.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { currentRegistry } from '../../../state/registry.ts';

export interface FoundPort extends Port {
  /** A fallback gave it, and not the node's kind. */
  readonly isFallback: boolean;
}

/** What the port lookup answers for this node. */
export function usePorts(id: string): readonly FoundPort[] {
  const node = useDocument(({ scenario }) => byId(scenario.nodes).get(id));
  const catalog = useCatalog();
  return useMemo(() => {
    const subject = node && subjectOf(node, catalog, currentRegistry());
    if (!subject) return [];
    const own = new Set(subject.kind.ports?.(subject.settings, catalog).map(({ name }) => name));
    return (currentRegistry().ports.find(subject) ?? []).map((port) => ({ ...port, isFallback: !own.has(port.name) }));
  }, [node, catalog]);
}
