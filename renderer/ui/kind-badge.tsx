import type { ReactElement } from 'react';
import type { Medium } from '../../core/base/medium.ts';
import type { Kind } from '../../core/kinds/api/kind.ts';
import { KindIcon } from './kind-icon.tsx';

const GROUP_MEDIA: Partial<Record<Kind['group'], Medium>> = {
  Power: 'power',
  Energy: 'energy',
  Fluid: 'fluid',
  Heat: 'heat',
  Rotation: 'rotation',
  Items: 'item',
};

/** The colour of the medium that a kind is chiefly about. */
export function colourOfKind(kind: Kind): string {
  const medium = GROUP_MEDIA[kind.group];
  return medium ? `var(--medium-${medium})` : 'var(--text-muted)';
}

export function KindBadge({ kind }: { kind: Kind }): ReactElement {
  return (
    <span className="kind-badge" style={{ color: colourOfKind(kind) }}>
      <KindIcon icon={kind.icon} />
    </span>
  );
}
