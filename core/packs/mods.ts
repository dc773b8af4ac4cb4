import { jsonOf, listed, textOf } from './json.ts';
import type { PackSummary, Shelf } from './shelf.ts';

/** The ids that load conditions can ask for. A pack that does not say which mod it is stands for its namespaces. */
export function loadedMods(shelf: Shelf): Set<string> {
  const mods = new Set(['minecraft']);
  const declared = new Set<PackSummary>();
  const declare = (summary: PackSummary, ids: readonly unknown[]): void => {
    for (const id of ids) mods.add(String(id));
    declared.add(summary);
  };
  shelf.each(/^fabric\.mod\.json$/, (file) => {
    const { id, provides } = jsonOf(file);
    declare(file.summary, [id, ...listed(provides), 'fabric', 'fabric-api', 'fabricloader']);
  });
  shelf.each(/^META-INF\/(neoforge\.)?mods\.toml$/, (file, isNeo) => {
    // Dependencies have a modId too, in tables of another name.
    const tables = textOf(file).split(/^\s*(?=\[)/m);
    const own = tables.filter((table) => /^(\[\[mods\]\]|[^[])/.test(table));
    const ids = own.flatMap((table) => /\bmodId\s*=\s*["']([\w-]+)["']/.exec(table)?.[1] ?? []);
    if (ids.length > 0) declare(file.summary, ids);
    mods.add(isNeo ? 'neoforge' : 'forge');
  });
  shelf.each(/^(?:data|assets)\/([^/]+)\/(?:recipes?|lang)\//, ({ summary }, namespace) => {
    if (!declared.has(summary)) mods.add(namespace);
  });
  return mods;
}
