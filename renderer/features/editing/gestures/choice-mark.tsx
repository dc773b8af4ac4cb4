import type { ReactElement } from 'react';
import { ItemIcon } from '../../../forms/item-icon.tsx';
import { currentRegistry } from '../../../state/registry.ts';
import { KindBadge } from '../../../ui/kind-badge.tsx';
import type { NodeChoice } from './node-choices.ts';

export function ChoiceMark({ choice: { thing, node } }: { choice: NodeChoice }): ReactElement | undefined {
  const kind = currentRegistry().kind(node.kind);
  if (thing === undefined) return kind && <KindBadge kind={kind} />;
  return (
    <span className="kind-badge muted">
      <ItemIcon id={thing} size={20} />
    </span>
  );
}
