import type { Catalog } from '../../model/catalog/catalog.ts';

export type GoodMedium = 'item' | 'fluid';

/** An item or a fluid. The medium is part of the key, since one id may name both. */
export type Good = `${GoodMedium} ${string}`;

export const goodOf = (medium: GoodMedium, id: string): Good => `${medium} ${id}`;
export const mediumOf = (good: Good): GoodMedium => (good.startsWith('item ') ? 'item' : 'fluid');
export const idOf = (good: Good): string => good.slice(good.indexOf(' ') + 1);
export const goodName = (good: Good, catalog: Catalog): string => catalog.nameOf(idOf(good));
