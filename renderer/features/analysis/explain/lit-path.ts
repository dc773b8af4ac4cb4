import type { Cause } from '../../../../core/analysis/causes/cause.ts';
import type { Finding, Reason } from '../../../../core/analysis/diagnosis.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import type { LitPath } from '../../../canvas/layers/paint-path.ts';
import { byId } from '../../../state/document/by-id.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { type Selection, select, useSelection, useWhyRequest } from '../../../state/selection-store.ts';
import { useExplanation } from './explanation-store.ts';

function allFindings(): Finding[] {
  const { problems, notes } = useExplanation.getState();
  return [...problems, ...notes];
}

export function findingBehind(node: string): Finding | undefined {
  return allFindings().find(({ affected }) => affected.some((reason) => reason.node === node));
}

/** The finding that blames this node or link. */
export function findingAt(part: 'node' | 'link', id: string): Finding | undefined {
  return allFindings().find(({ cause }) =>
    part === 'link' ? cause.link === id : cause.link === undefined && cause.nodes.includes(id),
  );
}

function pathOf(reasons: readonly Reason[], cause: Cause | undefined): LitPath {
  const links = new Set([...reasons.flatMap((reason) => reason.links), ...(cause?.link ? [cause.link] : [])]);
  const ends = [...links].flatMap((id) => {
    const link = byId(currentScenario().links).get(id);
    return link ? [link.from, link.to] : [];
  });
  return { nodes: new Set([...reasons.flatMap(({ nodes }) => nodes), ...(cause?.nodes ?? []), ...ends]), links, cause };
}

function selectedPath({ nodes, links }: Selection): LitPath | undefined {
  if (nodes.size + links.size !== 1) return undefined;
  const [[node], [link]] = [nodes, links];
  const blamed = node === undefined ? findingAt('link', link) : findingAt('node', node);
  if (blamed) return pathOf(blamed.affected, blamed.cause);
  const reason = useExplanation.getState().reasons.get(node);
  return reason && pathOf([reason], findingBehind(node)?.cause);
}

/** What the selection lights. Before a run only asking does, so that building is not done in the dark. */
export function litPath(): LitPath | undefined {
  const { asked, key } = useWhyRequest.getState();
  if (!asked && useExplanation.getState().tick === 0) return undefined;
  const chosen = key === undefined ? undefined : allFindings().find((finding) => finding.key === key);
  const path = chosen ? pathOf(chosen.affected, chosen.cause) : selectedPath(useSelection.getState());
  return path && (asked || path.nodes.size > 1) ? path : undefined;
}

/** Selects a node, and brings the way to its root cause into view. */
export function askWhy(node: string): void {
  select({ nodes: [node] });
  useWhyRequest.setState({ asked: true, key: undefined });
  canvasApi.reveal(litPath()?.nodes ?? [node]);
}

/** Selects what is to blame, and brings it into view. */
export function revealCulprit({ key, cause }: Finding): void {
  select(cause.link === undefined ? { nodes: cause.nodes } : { links: [cause.link] });
  useWhyRequest.setState({ asked: true, key });
  canvasApi.reveal(pathOf([], cause).nodes);
}
