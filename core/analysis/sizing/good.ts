import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Good } from '../../model/plan-request.ts';

export type { Good };
export type GoodMedium = 'item' | 'fluid';

export const goodOf = (medium: GoodMedium, id: string): Good => `${medium} ${id}`;
export const mediumOf = (good: Good): GoodMedium => (good.startsWith('item ') ? 'item' : 'fluid');
export const idOf = (good: Good): string => good.slice(good.indexOf(' ') + 1);
export const goodName = (good: Good, catalog: Catalog): string => catalog.nameOf(idOf(good));
/** Of a good or an id: what follows the namespace. */
export const pathOf = (id: string): string => id.slice(id.indexOf(':') + 1);
export const modOf = (id: string): string => id.slice(0, Math.max(0, id.indexOf(':')));
