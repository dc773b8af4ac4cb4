import { fullId } from '../../core/base/id.ts';
import type { Recipe } from '../../core/model/catalog/catalog-data.ts';

type Row = readonly [name: string, energy: number, ticks: number, input: string, output: string, count?: number];

/** The id comes from the name: "Grind iron ore" is `tickworks:grind_iron_ore`. Saved files hold these ids. */
function recipes(machine: string, rows: readonly Row[]): Recipe[] {
  return rows.map(([name, energy, ticks, input, output, count = 1]) => ({
    id: `tickworks:${name.toLowerCase().replaceAll(' ', '_')}`,
    name,
    type: `tickworks:${machine}`,
    ticks,
    energy,
    inputs: [{ item: fullId(input) }],
    outputs: [{ item: fullId(output), count }],
  }));
}

/** Energy per tick, times and yields are Tech Reborn's. */
export const MACHINE_RECIPES: readonly Recipe[] = [
  ...recipes('grinder', [
    ['Grind iron ore', 2, 270, '#iron_ores', 'raw_iron', 2],
    ['Grind gold ore', 2, 270, '#gold_ores', 'raw_gold', 2],
    ['Grind copper ore', 2, 270, '#copper_ores', 'raw_copper', 2],
    ['Grind coal ore', 2, 200, '#coal_ores', 'coal', 2],
    ['Grind cobblestone', 2, 180, 'cobblestone', 'gravel'],
    ['Grind gravel', 2, 180, 'gravel', 'sand'],
    ['Grind bone', 2, 170, 'bone', 'bone_meal', 6],
    ['Grind blaze rod', 4, 200, 'blaze_rod', 'blaze_powder', 4],
  ]),
  ...recipes('compressor', [
    ['Press iron plate', 10, 300, 'iron_ingot', 'tickworks:iron_plate'],
    ['Press gold plate', 10, 300, 'gold_ingot', 'tickworks:gold_plate'],
    ['Press copper plate', 10, 300, 'copper_ingot', 'tickworks:copper_plate'],
    ['Press iron block', 10, 300, 'iron_block', 'tickworks:iron_plate', 9],
  ]),
  ...recipes('electric_furnace', [
    ['Electric smelt iron', 1, 200, 'raw_iron', 'iron_ingot'],
    ['Electric smelt gold', 1, 200, 'raw_gold', 'gold_ingot'],
    ['Electric smelt copper', 1, 200, 'raw_copper', 'copper_ingot'],
    ['Electric smelt sand', 1, 200, '#smelts_to_glass', 'glass'],
  ]),
];
