import type { ReactElement } from 'react';
import { NODE_HEIGHT, NODE_WIDTH } from '../../../../core/model/node-size.ts';
import type { Position, Scenario } from '../../../../core/model/scenario.ts';
import { FittedText } from '../../../canvas/fitted-text.tsx';
import { byId } from '../../../state/document/by-id.ts';
import { currentRegistry } from '../../../state/registry.ts';
import { colourOfKind } from '../../../ui/kind-badge.tsx';
import { KindIcon } from '../../../ui/kind-icon.tsx';

const ICON_SIZE = 56;
const MARGIN = 36;

/** The shape of a small scenario: an icon and a name for each node, and its links in their media's colours. */
export function Thumbnail({ scenario: { nodes, links } }: { scenario: Scenario }): ReactElement {
  const at = (id: string): Position => byId(nodes).get(id)?.position ?? { x: 0, y: 0 };
  const xs = nodes.map(({ id }) => at(id).x);
  const ys = nodes.map(({ id }) => at(id).y);
  const [left, top] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  const viewBox = [
    left,
    top,
    Math.max(...xs) + NODE_WIDTH + MARGIN - left,
    Math.max(...ys) + NODE_HEIGHT + MARGIN - top,
  ];
  return (
    <svg className="thumbnail" viewBox={viewBox.join(' ')} aria-hidden="true">
      <g transform={`translate(${NODE_WIDTH / 2} ${NODE_HEIGHT / 2})`}>
        {links.map(({ id, from, to, carries }) => {
          const [start, end] = [at(from), at(to)];
          const middle = (start.x + end.x) / 2;
          // From edge to edge, so that the whole curve shows between the cards.
          const inset = (Math.sign(end.x - start.x) * NODE_WIDTH) / 2;
          const path = `M${start.x + inset} ${start.y}C${middle} ${start.y} ${middle} ${end.y} ${end.x - inset} ${end.y}`;
          return <path key={id} className="thumbnail-link" d={path} stroke={`var(--medium-${carries})`} />;
        })}
      </g>
      {nodes.map(({ id, kind: kindId, label }) => {
        const kind = currentRegistry().kind(kindId);
        return (
          <g key={id} transform={`translate(${at(id).x} ${at(id).y})`} color={kind && colourOfKind(kind)}>
            <rect className="thumbnail-node" width={NODE_WIDTH} height={NODE_HEIGHT} rx={22} />
            <g transform={`translate(${(NODE_WIDTH - ICON_SIZE) / 2} 14)`}>
              <KindIcon icon={kind?.icon ?? ''} size={ICON_SIZE} />
            </g>
            <FittedText
              x={NODE_WIDTH / 2}
              y={NODE_HEIGHT - 27}
              room={NODE_WIDTH - 16}
              size={27}
              sizeForTwo={21}
              fontWeight={560}
            >
              {label ?? kind?.name ?? ''}
            </FittedText>
          </g>
        );
      })}
    </svg>
  );
}
