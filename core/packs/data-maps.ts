import { isRecord } from '../base/plain-data.ts';
import { requireConditions, unmetCondition } from './conditions.ts';
import type { FormatContext } from './formats/format.ts';
import { byFoldedKey, foldKey } from './formats/spelling.ts';
import { idOrTagOf, jsonOf, listed, record, whole } from './json.ts';
import { attempt, type PackStack } from './pack-stack.ts';

/**
 * One figure of each entry in a NeoForge data map, by item or fluid. `path` is as in `item/furnace_fuels`.
 * What a later pack removes is given as 0.
 */
export function readDataMap(
  stack: PackStack,
  context: FormatContext,
  [namespace, path, key]: readonly [namespace: string, path: string, key: string],
): Map<string, number> {
  const figures = new Map<string, number>();
  const of = path.startsWith('fluid/') ? 'fluid' : 'item';
  const set = (pattern: unknown, figure: number): void => {
    const id = idOrTagOf(pattern);
    for (const member of context.members(of === 'fluid' ? context.liquid(id) : id, of)) figures.set(member, figure);
  };

  stack.each(new RegExp(`^data/${namespace}/data_maps/${path}\\.json$`), (file) => {
    const json = jsonOf(file);
    requireConditions(json, context);
    const values = Object.entries(record(json.values, '"values"'));
    if (json.replace === true) figures.clear();
    for (const [pattern, raw] of values) {
      attempt(file, 'warnings', () => {
        if (isRecord(raw) && unmetCondition(raw, context)) return;
        const value = isRecord(raw) ? (raw['neoforge:value'] ?? raw.value ?? raw) : raw;
        set(pattern, whole(isRecord(value) ? byFoldedKey(value).get(foldKey(key)) : value, `${pattern}: ${key}`, 0));
      });
    }
    for (const pattern of listed(json.remove)) set(pattern, 0);
  });
  return figures;
}
