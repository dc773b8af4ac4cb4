import type { DisplayUnits } from '../../base/format.ts';
import type { Pin } from '../../model/pin.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type ChartUnit, chartUnit, readingName, subjectName } from './probe.ts';

/** A pinned reading as a column of a table. */
export interface Column {
  /** Such as `Battery: Energy held (E)`. */
  readonly heading: string;
  /** A probe's value in the heading's unit. */
  convert(value: number): number;
}

/** Without `display`, as from the command line, every rate is per tick. */
export function columnOf(
  scenario: Scenario,
  pin: Pin,
  unit: ChartUnit,
  display: DisplayUnits = { per: 'tick' },
): Column {
  const { scale, symbol } = chartUnit(unit, display);
  return {
    heading: `${subjectName(scenario, pin)}: ${readingName(pin, unit)}${symbol && ` (${symbol})`}`,
    convert(value) {
      const scaled = value * scale;
      // 0.07 × 100 must not show the error of its binary form.
      return scale === 1 || Number.isInteger(scaled) ? scaled : Number(scaled.toPrecision(15));
    },
  };
}
