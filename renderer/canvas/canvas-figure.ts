import type { FigureUnit } from '../../core/base/figure-unit.ts';
import { formatCompact, formatFigure } from '../../core/base/format.ts';
import type { FlowMedium } from '../../core/base/medium.ts';
import { displayUnits } from '../state/display-units.ts';

/** A figure as cards and links show it. Unless the user chose, a fluid rate is in mB, which spares it a row of zeros. */
export function canvasFigure(value: number, unit: FigureUnit, limit?: number): string {
  const { fluid, per, energy } = displayUnits();
  return formatFigure(value, unit, {
    limit,
    fluid: fluid ?? (unit === 'fluid/t' ? 'mB' : 'B'),
    per,
    energy,
  });
}

/** The rate of an item or fluid whose name stands beside it: `24/min`, `250 mB/t`. */
export function thingFigure(perTick: number, medium: FlowMedium, limit?: number): string {
  return canvasFigure(perTick, `${medium}/t`, limit).replace(/ items?\//, '/');
}

export function speedFigure(rpm: number): string {
  return `${formatCompact(rpm)} rpm`;
}
