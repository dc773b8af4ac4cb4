import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomScenario } from '../testing/random-scenario.ts';
import { applyPatch, patchBetween } from './scenario-patch.ts';

const before = randomScenario(1);
const other = randomScenario(2);

it('rebuilds any edit on a copy, as a worker has it', () => {
  const mixed = (list) => fc.shuffledSubarray([...before[list], ...other[list]]);
  const edits = fc.record(
    { nodes: mixed('nodes'), links: mixed('links'), name: fc.string(), recipes: fc.constant(before.recipes) },
    { requiredKeys: ['nodes', 'links'], noNullPrototype: true },
  );
  fc.assert(
    fc.property(edits, (after) => {
      const rebuilt = applyPatch(structuredClone(before), structuredClone(patchBetween(before, after)));
      expect(JSON.stringify(rebuilt)).toBe(JSON.stringify(after));
    }),
    { seed: 1, numRuns: 100 },
  );
});

it('carries only what changed, and shares the rest', () => {
  const renamed = { ...before.nodes[3], label: 'Boiler room' };
  const patch = patchBetween(before, { ...before, nodes: before.nodes.with(3, renamed).slice(1) });
  expect(patch.get('nodes').added).toEqual([renamed]);
  const copy = structuredClone(before);
  const rebuilt = applyPatch(copy, structuredClone(patch));
  expect(rebuilt.links).toBe(copy.links);
  expect(rebuilt.nodes[0]).toBe(copy.nodes[1]);
});

it('keeps a key named __proto__ as a key', () => {
  const after = { ...before, ...JSON.parse('{"__proto__": [1]}') };
  expect(Object.entries(applyPatch(before, patchBetween(before, after))).at(-1)).toEqual(['__proto__', [1]]);
});
