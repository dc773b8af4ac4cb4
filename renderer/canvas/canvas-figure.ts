import { formatFigure } from '../../core/amounts/format.ts';
import type { FigureUnit } from '../../core/kinds/reading.ts';

/** A figure as cards and links show it. Rates take the units that spare them a row of zeros: mB, and items a second. */
export function canvasFigure(value: number, unit: FigureUnit, limit?: number): string {
  return formatFigure(value, unit, {
    limit,
    fluid: unit === 'fluid/t' ? 'mB' : 'B',
    per: unit === 'item/t' ? 'second' : 'tick',
  });
}
