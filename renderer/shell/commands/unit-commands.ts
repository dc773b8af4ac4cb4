import type { DisplayUnits } from '../../../core/base/format.ts';
import type { Command } from '../../commands/command.ts';
import { displayUnits } from '../../state/display-units.ts';
import { usePreferences } from '../../state/preferences.ts';

/** Choosing the unit that is ticked goes back to the automatic one. */
function choosing<Key extends keyof DisplayUnits>(key: Key, unit: DisplayUnits[Key], label: string): Command {
  const checked = (): boolean => displayUnits()[key] === unit;
  return {
    id: `units-${key}-${unit}`.toLowerCase(),
    menu: 'View',
    group: `units-${key}`,
    label,
    checked,
    run: () => usePreferences.setState({ units: { ...displayUnits(), [key]: checked() ? undefined : unit } }),
  };
}

export const UNIT_COMMANDS: readonly Command[] = [
  choosing('per', 'tick', 'Rates per Tick'),
  choosing('per', 'second', 'Rates per Second'),
  choosing('per', 'minute', 'Rates per Minute'),
  choosing('per', 'hour', 'Rates per Hour'),
  choosing('fluid', 'B', 'Fluids in Buckets'),
  choosing('fluid', 'mB', 'Fluids in Millibuckets'),
  choosing('energy', 'FE', 'Energy in FE'),
  choosing('energy', 'EU', 'Energy in EU (Modern Industrialization)'),
  choosing('energy', 'J', 'Energy in Joules (Mekanism)'),
  choosing('energy', 'AE', 'Energy in AE (Applied Energistics)'),
];
