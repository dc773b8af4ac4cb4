import { describe, expect, it } from 'vitest';
import { runChecks } from '../analysis/checks.ts';
import { emptyScenario, removeParts } from '../editing/edits.ts';
import { Simulation } from '../engine/simulation.ts';
import { EXAMPLE_FILES, opened, VERSION_1, VERSION_1_SETTINGS } from './testing/files.ts';
import { randomEdit } from './testing/random-edits.ts';
import { writeScenario } from './write.ts';

describe('writing a scenario', () => {
  it('gives back the frozen sample of format version 1, byte for byte', () => {
    const { scenario, warnings } = opened(VERSION_1);
    expect(warnings).toEqual([]);
    expect(writeScenario(scenario)).toBe(VERSION_1);
  });

  it('gives back and runs the frozen sample of every setting of format version 1', () => {
    const { scenario, warnings } = opened(VERSION_1_SETTINGS);
    expect(warnings).toEqual([]);
    expect(writeScenario(scenario)).toBe(VERSION_1_SETTINGS);
    const failures = runChecks(scenario.checks, new Simulation(scenario)).map(({ failure }) => failure);
    expect(failures).toEqual([undefined, undefined]);
  });

  it('does not depend on the order of keys', () => {
    const reversed = JSON.parse(VERSION_1, (_key, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(writeScenario(opened(JSON.stringify(reversed)).scenario)).toBe(VERSION_1);
  });

  it('writes a default link id once reading would no longer give it back', () => {
    const text = writeScenario(removeParts(opened(VERSION_1).scenario, { links: ['gen->bat'] }));
    expect(text).toContain('{"id": "gen->bat#2", "from": "gen"');
  });

  it.each(EXAMPLE_FILES)('saves and opens %s unchanged', (_name, text) => {
    const { scenario } = opened(text);
    expect(opened(writeScenario(scenario)).scenario).toStrictEqual(scenario);
  });

  it('saves and opens unchanged after every step of a random series of edits', () => {
    const reached = { links: 0, events: 0, checks: 0 };
    for (let series = 0; series < 40; series++) {
      let scenario = emptyScenario();
      for (let step = 0; step < 80; step++) {
        const [before, text] = [scenario, JSON.stringify(scenario)];
        scenario = randomEdit(before, series * 1000 + step);
        expect(JSON.stringify(before)).toBe(text);
        expect(opened(writeScenario(scenario)).scenario, `series ${series}, step ${step}`).toStrictEqual(scenario);
      }
      for (const list in reached) reached[list] += scenario[list].length;
    }
    expect(Math.min(...Object.values(reached))).toBeGreaterThan(40);
  });
});
