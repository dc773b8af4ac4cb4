import { type DisplayUnits, displayUnit, formatNumber, formatPercent } from '../../core/base/format.ts';
import type { NodeDetails } from '../../core/engine/details.ts';
import type { Fields } from '../../core/kinds/api/field.ts';
import type { Catalog } from '../../core/model/catalog/catalog.ts';
import type { NodeReading } from '../../core/model/reading.ts';
import { exactFluid, fullFigure } from '../state/display-units.ts';
import { exactWords } from '../ui/exact-words.ts';
import type { Figure } from './live-figures.tsx';

function settingWords(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (value == null) return 'default';
  return typeof value === 'object' ? 'changed' : String(value);
}

/** All that a node holds and has done, unrounded, and the settings that differ in this run. */
export function nodeFigures(
  { report, overrides = {} }: NodeDetails,
  reading: NodeReading | undefined,
  fields: Fields,
  catalog: Catalog,
  units: DisplayUnits,
): Figure[] {
  const figures: Figure[] = [];
  const fluid = (buckets: string): string => `${exactFluid(buckets, units)} ${displayUnit('fluid', units).symbol}`;
  const add = <Value>(name: string, value: Value | undefined, words: (value: Value) => string): void => {
    if (value !== undefined) figures.push([name, words(value)]);
  };
  add('Modules reached', reading?.unit === 'modules' ? reading.value : undefined, formatNumber);
  add('Powered', report.powered, settingWords);
  add('Energy', report.energy, (energy) => fullFigure(energy, 'energy', units));
  add('Speed', report.rpm, (rpm) => `${formatNumber(rpm)} rpm`);
  add(
    'Network stress',
    report.stress,
    (load) => `${formatNumber(load)} of ${fullFigure(report.stressCapacity ?? 0, 'stress', units)}`,
  );
  add('Heat', report.heat, exactWords);
  for (const [id, amount] of Object.entries(report.fluids ?? {})) {
    figures.push([catalog.nameOf(id), fluid(amount)]);
    for (const { id: property, name = property, unit = '' } of catalog.fluidProperties) {
      add(name, report.properties?.[id]?.[property], (value) =>
        typeof value === 'number' ? `${formatNumber(value)} ${unit}` : settingWords(value),
      );
    }
  }
  for (const [id, count] of Object.entries(report.items ?? {})) figures.push([catalog.nameOf(id), exactWords(count)]);
  add('Progress', reading?.progress, formatPercent);
  add('Crafts', report.crafts, exactWords);
  add('Used in all', report.used, (used) => (typeof used === 'string' ? fluid(used) : exactWords(used)));
  add('Comparator signal', report.signal, formatNumber);
  for (const [key, value] of Object.entries(overrides))
    figures.push([`${fields[key]?.label ?? key}, in this run`, settingWords(value)]);
  return figures;
}
