import { jsonOf, listed, textOf } from './json.ts';
import type { PackStack, PackSummary } from './pack-stack.ts';

/** The ids that load conditions can ask for. A pack that does not say which mod it is stands for its namespaces. */
export function loadedMods(stack: PackStack): Set<string> {
  const mods = new Set(['minecraft']);
  const declared = new Set<PackSummary>();
  const declare = (summary: PackSummary, ids: readonly unknown[]): void => {
    for (const id of ids) mods.add(String(id));
    declared.add(summary);
  };
  stack.each(/^fabric\.mod\.json$/, (file) => {
    const { id, provides } = jsonOf(file);
    declare(file.summary, [id, ...listed(provides), 'fabric', 'fabric-api', 'fabricloader']);
  });
  stack.each(/^META-INF\/(neoforge\.)?mods\.toml$/, (file, isNeo) => {
    // Dependencies have a modId too, in tables of another name.
    const tables = textOf(file).split(/^\s*(?=\[)/m);
    const own = tables.filter((table) => /^(\[\[mods\]\]|[^[])/.test(table));
    const ids = own.flatMap((table) => /\bmodId\s*=\s*["']([\w-]+)["']/.exec(table)?.[1] ?? []);
    if (ids.length > 0) declare(file.summary, ids);
    mods.add(isNeo ? 'neoforge' : 'forge');
  });
  stack.each(/^(?:data|assets)\/([^/]+)\/(?:recipes?|lang)\//, ({ summary }, namespace) => {
    if (!declared.has(summary)) mods.add(namespace);
  });
  return mods;
}
