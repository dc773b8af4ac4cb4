import { modInfoOf } from '../mod-info.ts';
import type { Pack } from '../pack.ts';
import { inNameOrder } from './entries.ts';
import type { Found } from './gathering.ts';

const LOADERS = /^(neoforge|forge|fabric|fabric-api|fabric-convention-tags-v\d)$/;

/** Of several copies of one mod, the game loads one: that in the folder itself, or else the newest. */
function withoutCopies(found: readonly Found[]): Pack[] {
  const outranks = (first: Found, second: Found): boolean => {
    if (first.isNested !== second.isNested) return second.isNested;
    const [one, other] = [first, second].map(({ pack }) => modInfoOf(pack).version ?? pack.name);
    return inNameOrder(one, other) > 0;
  };
  const best = new Map<string, Found>();
  for (const [index, each] of found.entries()) {
    const key = modInfoOf(each.pack).ids[0] ?? (each.isNested ? `/${each.pack.name}` : `/${index}`);
    const rival = best.get(key);
    if (!rival || outranks(each, rival)) best.set(key, each);
  }
  return [...best.values()].flatMap(({ pack }) => (pack.files.length > 0 ? pack : []));
}

/** The game, the loader, and then each mod after those that it depends on. Other things being equal, as given. */
export function inLoadOrder(found: readonly Found[]): Pack[] {
  const rank = (pack: Pack): number => {
    const { isGame, ids } = modInfoOf(pack);
    return isGame ? 0 : ids.some((id) => LOADERS.test(id)) ? 1 : 2;
  };
  const packs = withoutCopies(found).sort((a, b) => rank(a) - rank(b));
  const byId = new Map(packs.flatMap((pack) => modInfoOf(pack).ids.map((id) => [id, pack] as const)));
  const earlier = new Map(packs.map((pack) => [pack, modInfoOf(pack).after.flatMap((id) => byId.get(id) ?? [])]));
  for (const pack of packs) {
    for (const id of modInfoOf(pack).before) earlier.get(byId.get(id) as Pack)?.push(pack);
  }

  const met = new Set<Pack>();
  const ordered: Pack[] = [];
  const visit = (pack: Pack): void => {
    if (met.has(pack)) return;
    met.add(pack);
    earlier.get(pack)?.forEach(visit);
    ordered.push(pack);
  };
  packs.forEach(visit);
  return ordered;
}
