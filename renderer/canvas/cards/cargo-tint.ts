import type { Card } from '../../../core/editing/scene/card.ts';
import { catalogOf } from '../../../core/model/catalog/catalog.ts';
import type { NodeReading } from '../../../core/model/reading.ts';
import { currentScenario } from '../../state/document/document-store.ts';
import { PAINT } from '../pictures/parts.tsx';

/** The colour of the fluid that a node holds, or else of its medium. */
export function cargoTint({ look }: Card, { resource }: NodeReading): string {
  const fluid = resource === undefined ? undefined : catalogOf(currentScenario()).fluid(resource);
  return fluid?.colour ?? PAINT[look.medium];
}
