import './sides.css';
import type { ReactElement } from 'react';
import type { ScenarioLink } from '../../../../core/model/scenario.ts';
import { useClosedReason } from './live-sides.ts';

/** Such as "south → west", for a link that does not use the usual two sides. */
export function namedSides({ fromSide = 'east', toSide = 'west' }: ScenarioLink): string | undefined {
  return fromSide === 'east' && toSide === 'west' ? undefined : `${fromSide} → ${toSide}`;
}

export function ClosedReason({ link }: { link: ScenarioLink }): ReactElement {
  return <span className="closed-reason">{useClosedReason(link)}</span>;
}
