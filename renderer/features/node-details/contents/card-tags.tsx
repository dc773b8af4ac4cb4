import './contents.css';
import type { ReactElement } from 'react';
import { formatNumber } from '../../../../core/base/format.ts';
import type { NodeReading } from '../../../../core/model/reading.ts';
import type { ScenarioNode } from '../../../../core/model/scenario.ts';
import { useNodeDetails } from '../../../state/run/watch.ts';
import { counted } from '../../../ui/counted.ts';
import { FluidBar } from './fluid-bar.tsx';

function Compartments({ id }: { id: string }): ReactElement {
  return (
    <span className="card-compartments">
      {useNodeDetails(id)?.stores[0]?.slots.map((slot, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a compartment is known by its place.
        <FluidBar key={index} slot={slot} />
      ))}
    </span>
  );
}

/** Small facts along a card's lower edge. */
export function CardTags({ node, reading }: { node: ScenarioNode; reading: NodeReading }): ReactElement | null {
  const { count = 1, overclockers = 0, compartments = [] } = node.settings ?? {};
  const tags = [
    Number(count) > 1 && `× ${count}`,
    Number(overclockers) > 0 && counted(Number(overclockers), 'overclocker'),
    reading.temperature !== undefined && `${formatNumber(Math.round(reading.temperature))} K`,
  ].filter((tag) => tag !== false);
  const isDivided = Array.isArray(compartments) && compartments.length > 0;
  if (tags.length === 0 && !isDivided) return null;
  return (
    <div className="card-tags">
      {tags.map((tag) => (
        <span key={tag}>{tag}</span>
      ))}
      {isDivided && <Compartments id={node.id} />}
    </div>
  );
}
