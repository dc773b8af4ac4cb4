import type { Card } from '../../../core/editing/scene/card.ts';
import type { Face } from './face.ts';

export interface DrawingProps {
  readonly card: Card;
  readonly face: Face;
}
