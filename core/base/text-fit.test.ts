import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitText, textWidth } from './text-fit.ts';

it('sets the whole of any text within its room', () => {
  const fitsWhole = fc.property(
    fc.string({ unit: 'grapheme', maxLength: 60 }),
    fc.integer({ min: 40, max: 200 }),
    (text, room) => {
      const { lines, size } = fitText(text, room, 17, 14);
      expect(lines.join('')).toBe(text);
      for (const line of lines) expect(textWidth(line.trimEnd(), size)).toBeLessThanOrEqual(room + 1e-9);
    },
  );
  fc.assert(fitsWhole, { seed: 3 });
});

it('takes a second line only where that makes the text larger', () => {
  expect(fitText('Battery', 150, 17, 14)).toEqual({ lines: ['Battery'], size: 17 });
  expect(fitText('Redstone Crushed Dust Supply', 150, 17, 14)).toEqual({
    lines: ['Redstone Crushed ', 'Dust Supply'],
    size: 14,
  });
});
