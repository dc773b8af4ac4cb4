import { expect, test } from 'vitest';
import { builtInRegistry } from '../../core/kinds/built-in/index.ts';
import { KIND_ICONS } from './kind-icon.tsx';

test('every built-in kind and program has its icon', () => {
  const icons = [...builtInRegistry.kinds, ...builtInRegistry.programs].map(({ icon }) => icon);
  expect(icons.filter((icon) => !KIND_ICONS[icon])).toEqual([]);
});
