/** `Coal` gives `minecraft:coal`, and `#planks` gives `#minecraft:planks`. */
export function fullId(text: string): string {
  const id = text.trim().toLowerCase();
  if (id.includes(':')) return id;
  return id.startsWith('#') ? `#minecraft:${id.slice(1)}` : `minecraft:${id}`;
}

/** A name for an id that has none: `minecraft:iron_ingot` gives `Iron Ingot`, and `#c:ores/tin` gives `Any Tin Ores`. */
export function wordsFromId(id: string): string {
  const folders = id.replace(/^#?([^:]*:)?/, '').split('/');
  const words = (id.startsWith('#') ? ['any', ...folders.reverse()] : folders).join(' ').split(/[_\s]+/);
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
  return name.trim() || id;
}
