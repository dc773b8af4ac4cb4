import { expect, it } from 'vitest';
import { swatchOf } from './swatch.ts';

it('gives each form its shape and each material its colour, so that no two look alike', () => {
  const materials = ['copper', 'gold', 'iron', 'steel', 'stainless_steel', 'tin', 'cupronickel', 'kanthal'];
  const forms = [
    'ingot',
    'double_ingot',
    'plate',
    'curved_plate',
    'wire',
    'fine_wire',
    'rod',
    'gear',
    'dust',
    'tiny_dust',
    'crushed_dust',
  ];
  const all = materials.flatMap((material) => forms.map((form) => swatchOf(`mod:${material}_${form}`)));
  expect(new Set(all.map(({ shape }) => shape)).size).toBe(forms.length);
  expect(new Set(all.map(({ colour }) => colour)).size).toBe(materials.length);
});

it('reads a form that comes first, and marks an unknown one with letters', () => {
  expect(swatchOf('mekanism:dust_gold')).toEqual(swatchOf('mod:gold_dust'));
  expect(swatchOf('mod:robot_arm').letters).toBe('RA');
});
