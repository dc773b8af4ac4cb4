import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { emptyScenario } from '../core/editing/edits.ts';
import { readScenario } from '../core/file/read.ts';
import { writeScenario } from '../core/file/write.ts';
import { openPacks } from './open-packs.ts';

const SHARED = '../shared/packs';

describe.skipIf(!existsSync(SHARED))(`real mods (skipped where ${SHARED} is absent)`, () => {
  it.each([
    ['tech-reborn-1.17.zip', 1472],
    ['modern-industrialization-1.21.zip', 2984],
  ])(
    'accounts for every recipe file of %s, in data that a save leaves as it is',
    async (name, files) => {
      const { data, summaries } = await openPacks([`${SHARED}/${name}`]);
      const [{ recipes, skipped, warnings }] = summaries;
      expect([...recipes.values()].reduce((sum, count) => sum + count, skipped.length)).toBe(files);
      expect(skipped.length).toBeLessThan(files / 4);
      expect(warnings).toEqual([]);
      const lists = Object.fromEntries(Object.entries(data).filter(([, list]) => list.length > 0));
      const scenario = { ...emptyScenario(), ...lists };
      expect(readScenario(writeScenario(scenario))).toEqual({ ok: true, scenario, warnings: [] });
    },
    60_000,
  );

  it('reads all the mods for one game together, into data that a save leaves as it is', async () => {
    const { data, summaries } = await openPacks(
      readdirSync(SHARED)
        .filter((name) => name.endsWith('1.21.zip'))
        .map((name) => `${SHARED}/${name}`),
    );
    expect(summaries.flatMap(({ warnings }) => warnings)).toEqual([]);
    const scenario = {
      ...emptyScenario(),
      ...Object.fromEntries(Object.entries(data).filter(([, list]) => list.length > 0)),
    };
    expect(readScenario(writeScenario(scenario))).toEqual({ ok: true, scenario, warnings: [] });
  }, 60_000);
});
