import { withIds } from '../state/document/by-id.ts';
import './inspector.css';
import type { ReactElement } from 'react';
import { useDocument } from '../state/document/document-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { LinkInspector } from './link-inspector.tsx';
import { NodeInspector } from './node-inspector.tsx';
import { ScenarioInspector } from './scenario-inspector.tsx';

function Subject(): ReactElement {
  const { scenario, opened } = useDocument();
  const selection = useSelection();
  const nodes = withIds(scenario.nodes, selection.nodes);
  const links = withIds(scenario.links, selection.links);
  // A new key drops the last subject's half-typed text and refusals.
  if (nodes.length > 0) return <NodeInspector key={`${nodes.length}/${nodes[0].id}`} nodes={nodes} />;
  if (links.length > 0) return <LinkInspector key={`${links.length}/${links[0].id}`} links={links} />;
  return <ScenarioInspector key={opened} scenario={scenario} />;
}

/** Shows the selected nodes, else the selected links, else the scenario itself. */
export function Inspector(): ReactElement {
  return (
    <aside className="inspector" aria-label="Inspector">
      <Subject />
    </aside>
  );
}
