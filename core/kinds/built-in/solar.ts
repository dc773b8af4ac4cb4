import { TICK } from '../../storage/cells.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { outlet } from '../api/port.ts';
import { COUNT, SENDER_FIELDS } from '../parts/common-fields.ts';
import { bufferFields } from '../parts/generation.ts';
import { energyStore } from '../parts/stock.ts';

function panel(name: string, output: number, nightOutput: number): { name: string; settings: Record<string, number> } {
  return { name: `${name} solar panel`, settings: { output, nightOutput, capacity: output * 2000 } };
}

export const solar = defineKind({
  id: 'solar',
  name: 'Solar panel',
  group: 'Energy',
  summary: 'Makes energy while the sun is up',
  rule: 'The first half of each day is light. Its output climbs evenly from the night figure at sunrise to the noon figure and back, rounded up, and it makes as much of that as it has room for.',
  icon: 'sun',
  aliases: 'sun photovoltaic',
  fields: {
    output: field.whole('Noon output', {
      default: 12,
      max: 1_000_000,
      unit: 'E/t',
      help: 'What it makes when the sun is highest.',
    }),
    nightOutput: field.whole('Night output', {
      default: 0,
      max: 1_000_000,
      unit: 'E/t',
      help: 'What it makes from sunset to sunrise.',
    }),
    dayLength: field.whole('Day and night', {
      default: 24_000,
      min: 4,
      max: 1_000_000_000,
      unit: 'ticks',
      help: 'The time from one sunrise to the next.',
    }),
    startTime: field.whole('Starts at', {
      default: 0,
      max: 1_000_000_000,
      unit: 'ticks',
      help: 'Ticks since sunrise.',
    }),
    ...bufferFields(24_000, 2048),
    count: COUNT,
    ...SENDER_FIELDS,
  },
  presets: [panel('Basic', 3, 0), panel('Industrial', 24, 4), panel('Ultimate', 48, 8), panel('Quantum', 512, 32)],
  ports: () => [outlet('energy', 'energy')],
  build(node, { output, nightOutput, dayLength, startTime, capacity, maxExtract, count }) {
    const { cells, slots } = node;
    const made = node.cell('made');
    const store = energyStore(node, { capacity: capacity * count, maxExtract: maxExtract * count });
    const [buffer] = store.slots;
    const elapsed = (): number => cells.get(TICK) + startTime;
    // `%` on a cell's value is a slow library call.
    const time = (): number => elapsed() - Math.floor(elapsed() / dayLength) * dayLength;
    /** From 0 at the horizon to `dayLength` at noon. */
    const height = (): number => Math.max(0, dayLength - Math.abs(4 * time() - dayLength));
    const shine = (): number => (nightOutput + Math.ceil(((output - nightOutput) * height()) / dayLength)) * count;

    return {
      produce() {
        cells.set(made, Math.min(shine(), slots.room(buffer)));
        slots.make(buffer, buffer, cells.get(made));
      },
      rates: () => ({ needs: [], gives: [{ slot: buffer, amount: 1, perTick: shine() }] }),
      gauge: [store],
      status() {
        if (cells.get(made) > 0) return 'working';
        if (shine() === 0) return 'dark';
        return cells.get(TICK) > 0 ? 'full' : 'idle';
      },
      reading: () => ({
        unit: 'energy/t',
        value: cells.get(made),
        limit: output * count,
        level: height() / dayLength,
        progress: time() / dayLength,
      }),
    };
  },
});
