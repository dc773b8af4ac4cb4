import type { Catalog } from '../model/catalog/catalog.ts';

/** The game's own items that a conventional tag is likely to hold: `#c:ingots/iron` suggests the iron ingot. */
export function suggestMembers(tag: string, catalog: Catalog): string[] {
  const [group, material] = tag.slice(tag.indexOf(':') + 1).split('/');
  const one = group.replace(/s$/, '');
  const named = material ? `${material}_${one}` : one;
  const byGroup = new Map([
    ['raw_materials', [`raw_${material}`]],
    ['storage_blocks', [`${material}_block`]],
    ['gems', [material]],
    ['dusts', [material === 'redstone' ? material : named]],
    ['ores', [named, `deepslate_${named}`]],
  ]);
  const known = new Set(catalog.itemIds);
  return (byGroup.get(group) ?? [named]).map((path) => `minecraft:${path}`).filter((id) => known.has(id));
}
