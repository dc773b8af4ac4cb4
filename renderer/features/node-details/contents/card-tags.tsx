import './contents.css';
import type { ReactElement } from 'react';
import type { ScenarioNode } from '../../../../core/model/scenario.ts';
import { useNodeDetails } from '../../../state/run/watch.ts';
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

/** The compartments of a divided tank, along its card's lower edge. */
export function CardTags({ node }: { node: ScenarioNode }): ReactElement | null {
  const { compartments } = node.settings ?? {};
  if (!Array.isArray(compartments) || compartments.length === 0) return null;
  return (
    <div className="card-tags">
      <Compartments id={node.id} />
    </div>
  );
}
