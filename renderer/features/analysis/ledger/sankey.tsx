import { type SankeyNode, sankeyLinkHorizontal } from 'd3-sankey';
import type { ReactElement } from 'react';
import type { Account, FlowEnd } from '../../../../core/analysis/energy/energy-flow.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { nodeName } from '../../../state/document/node-name.ts';
import { currentRegistry } from '../../../state/registry.ts';
import { select } from '../../../state/selection-store.ts';
import { LABEL_ROOM, type SankeyLayout } from './sankey-layout.ts';

export const ACCOUNT_NAMES: Readonly<Record<Account, string>> = {
  made: 'Made',
  drawn: 'From stores',
  used: 'Used',
  lost: 'Lost',
  stored: 'Into stores',
  carried: 'Carts and items',
};

const bandPath = sankeyLinkHorizontal();

type Stop = SankeyNode<{ place: FlowEnd }, object>;

function accountOf({ place }: Stop): Account | undefined {
  return typeof place === 'string' ? place : undefined;
}

interface Props {
  readonly layout: SankeyLayout;
  readonly width: number;
  /** An amount of energy with its unit. */
  words(amount: number): string;
}

export function Sankey({ layout: { nodes, links, height }, width, words }: Props): ReactElement {
  const scenario = useDocument((state) => state.scenario);
  const nameOf = ({ place }: Stop): string => {
    if (typeof place === 'string') return ACCOUNT_NAMES[place];
    if (place.nodes.length === 1) return nodeName(scenario, place.nodes[0]);
    return `${currentRegistry().kind(place.kind)?.name} × ${place.nodes.length}`;
  };
  const labelRoom = ({ x1 = 0 }: Stop): number =>
    Math.min(x1 + 2 * LABEL_ROOM, width, ...nodes.flatMap(({ x0 = 0 }) => (x0 > x1 ? x0 : []))) - x1 - 8;

  return (
    <div className="sankey" style={{ height }}>
      <svg width={width} height={height} role="img" aria-label="Where the energy goes">
        {links.map((link) => (
          <path
            key={link.index}
            d={bandPath(link) ?? undefined}
            data-account={accountOf(link.target as Stop)}
            strokeWidth={Math.max(1, link.width ?? 0)}
          >
            <title>{`${nameOf(link.source as Stop)} → ${nameOf(link.target as Stop)}: ${words(link.value)}`}</title>
          </path>
        ))}
        {nodes.map((node) => {
          const { index, x0 = 0, x1 = 0, y0 = 0, y1 = 0 } = node;
          const size = { width: x1 - x0, height: Math.max(2, y1 - y0) };
          return <rect key={index} x={x0} y={y0} rx={2} {...size} data-account={accountOf(node)} />;
        })}
      </svg>
      {nodes.map((node) => {
        const { index, place, x1 = 0, y0 = 0, y1 = 0, value = 0 } = node;
        return (
          <button
            key={index}
            type="button"
            style={{ left: x1 + 4, top: (y0 + y1) / 2, maxWidth: labelRoom(node) }}
            title={`${nameOf(node)}: ${words(value)}`}
            disabled={typeof place === 'string'}
            onClick={() => typeof place !== 'string' && select({ nodes: place.nodes })}
          >
            <b>{nameOf(node)}</b> <span>{words(value)}</span>
          </button>
        );
      })}
    </div>
  );
}
