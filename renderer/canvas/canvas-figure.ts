import type { FigureUnit } from '../../core/base/figure-unit.ts';
import { formatFigure } from '../../core/base/format.ts';
import { displayUnits } from '../state/display-units.ts';

/** A figure as cards and links show it. Unless the user chose, a fluid rate is in mB, which spares it a row of zeros. */
export function canvasFigure(value: number, unit: FigureUnit, limit?: number): string {
  const { fluid, per } = displayUnits();
  return formatFigure(value, unit, {
    limit,
    fluid: fluid ?? (unit === 'fluid/t' ? 'mB' : 'B'),
    per,
  });
}
