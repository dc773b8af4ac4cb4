import { parseFluidAmount } from '../../core/base/fluid-amount.ts';
import type { DisplayUnits } from '../../core/base/format.ts';
import { fieldFor } from '../../core/kinds/api/field.ts';
import { LINK_FIELDS } from '../../core/kinds/api/link-fields.ts';
import type { Cable } from '../../core/model/lesson.ts';
import { displayUnits, fullFigure, settingFigure } from '../state/display-units.ts';

export function leftWords(left: number): string {
  if (left === Infinity) return 'any number';
  return left > 0 ? `${left} left` : 'none left';
}

/** The teacher's name for it, or else `Energy link, 32 E/t`. */
export function cableName({ label, carries, rate }: Cable, units: DisplayUnits = displayUnits()): string {
  if (label) return label;
  const name = `${carries[0].toUpperCase()}${carries.slice(1)} link`;
  const described = fieldFor(LINK_FIELDS.rate, carries);
  if (rate === undefined || !described) return name;
  if ('unit' in described)
    return `${name}, ${settingFigure(Number(rate), described.unit ?? '', units).replace(' ', '\u00a0')}`;
  if (units.per)
    return `${name}, ${fullFigure(parseFluidAmount(String(rate)).valueOf(), 'fluid/t', units).replace(' ', '\u00a0')}`;
  return `${name}, ${rate}${/[a-z]/i.test(String(rate)) ? '' : '\u00a0B'}/t`;
}
