import { formatNumber } from '../../base/format.ts';
import { setNodeSettings } from '../../editing/edits/node-settings.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import type { World } from '../../engine/world.ts';
import type { Scenario, Settings } from '../../model/scenario.ts';
import type { Cause } from '../causes/cause.ts';
import type { Wording } from '../causes/wording.ts';
import type { FixCandidate } from './candidates.ts';

/** Changes that might set a network of rotation turning, for a cause that blames `node`. */
export function rotationCandidates(
  { type, needed = 0 }: Cause,
  node: LiveNode,
  scenario: Scenario,
  world: World,
  words: Wording,
): FixCandidate[] {
  const set = (target: LiveNode, title: string, settings: Settings): FixCandidate => ({
    title,
    edit: setNodeSettings(scenario, [target.id], settings, world),
  });
  const gears = (world.shafts.get(node)?.members ?? []).filter(({ kind }) => 'ratio' in kind.fields);
  // Cogwheels double or halve a speed.
  const regeared = (factor: number): FixCandidate[] =>
    gears.map((gear) => {
      const ratio = gear.behaviour.shaft.ratio * factor;
      return set(gear, `Set the ratio of ${words.node(gear)} to ${formatNumber(ratio)}`, { ratio });
    });

  if (type === 'wrong-speed')
    return regeared(2 ** (needed > 1 ? Math.ceil(Math.log2(needed)) : Math.floor(Math.log2(needed))));
  const { source, load = 0, capacity = 0 } = node.behaviour.shaft ?? {};
  if (type !== 'overstressed' || !source) return [];
  const has = Number(node.settings.count ?? 1);
  const count = has + Math.ceil(needed / (source.fullCapacity / has));
  const slower = load > 0 ? 2 ** Math.floor(Math.log2(capacity / load)) : 0.5;
  return [set(node, `Run ${count} of ${words.node(node)}`, { count }), ...regeared(Math.min(0.5, slower))];
}
