import './sides.css';
import type { ReactElement } from 'react';
import type { ScenarioLink } from '../../../../core/model/scenario.ts';
import { useClosedReason } from './live-sides.ts';

export function ClosedReason({ link }: { link: ScenarioLink }): ReactElement {
  return <span className="closed-reason">{useClosedReason(link)}</span>;
}
