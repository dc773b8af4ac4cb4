import { firstGameWith } from './game-versions.ts';
import { gameVersionIn, modInfoOf } from './mod-info.ts';
import type { Pack, Source } from './pack.ts';

/** The ids that load conditions can ask for. A pack that does not say which mod it is stands for its namespaces. */
export function loadedMods(packs: readonly Pack[]): Set<string> {
  const infos = packs.map(modInfoOf);
  const mods = new Set(['minecraft', ...infos.flatMap(({ ids, loader }) => [...ids, ...loader])]);
  const hasMods = infos.some(({ ids, isGame }) => ids.length > 0 && !isGame);
  for (const [index, { files, role }] of packs.entries()) {
    if (infos[index].ids.length > 0 || (role && hasMods)) continue;
    for (const { place = '' } of files) {
      const namespace = /^(?:data|assets)\/([^/]+)\/(?:recipes?|lang)\//.exec(place)?.[1];
      if (namespace) mods.add(namespace);
    }
  }
  return mods;
}

/** The game that the packs are for, as the 20 of 1.20.1, or undefined if nothing tells. */
export function gameOf(sources: readonly Source[]): number | undefined {
  const packs = sources.flatMap((source) => source.packs);
  const infos = packs.map(modInfoOf);
  const stated =
    infos.find(({ isGame }) => isGame)?.game || Math.max(0, ...sources.map(({ game }) => gameVersionIn(game)));
  if (stated > 0) return stated;

  const recipes = packs
    .flatMap(({ files, role }) => (role === 'export' ? [] : files))
    .filter(({ place = '' }) => /^data\/[^/]+\/recipes?\//.test(place));
  // The folder lost its plural in 1.21. Short of that, the game is as new as its most demanding mod and its newest item.
  const isSingular = recipes.some(({ place = '' }) => place.split('/')[2] === 'recipe');
  const least = Math.max(isSingular ? 21 : 0, ...infos.map(({ game, gameOfLoader = 0 }) => game || gameOfLoader));
  if (least === 0 || least >= 20) return least || undefined;
  const decoder = new TextDecoder();
  const named = new Set(
    recipes.flatMap(
      ({ content }) => (typeof content === 'string' ? null : decoder.decode(content).match(/minecraft:\w+/g)) ?? [],
    ),
  );
  return [...named].reduce((newest, id) => Math.max(newest, firstGameWith(id)), least);
}
