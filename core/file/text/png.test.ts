import { describe, expect, it } from 'vitest';
import { fileOf, opened, problemsIn, VERSION_1 } from '../testing/files.ts';
import { withScenario } from './png.ts';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

describe('a PNG picture', () => {
  it('opens as the scenario that it carries', () => {
    const nodes = Array.from({ length: 3000 }, (_, id) => ({ id, kind: 'tank', label: `Réservoir ☕ ${id ** 3}` }));
    for (const text of [VERSION_1, fileOf({ nodes })]) expect(opened(withScenario(PIXEL, text))).toEqual(opened(text));
  });

  it('says so when it carries none', () => {
    expect(problemsIn(PIXEL)[0].message).toMatch(/^This PNG picture has no scenario in it/);
  });

  it('says so when it is cut short or a byte has changed', () => {
    const whole = withScenario(PIXEL, VERSION_1);
    const changed = whole.map((byte, index) => (index === 100 ? byte ^ 1 : byte));
    for (const bytes of [whole.subarray(0, 6), whole.subarray(0, 200), changed]) {
      expect(problemsIn(bytes)[0].message).toMatch(/cut short or damaged/);
    }
  });
});
