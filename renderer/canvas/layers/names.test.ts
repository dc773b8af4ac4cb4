import { expect, it, vi } from 'vitest';
import { groupNodes } from '../../../core/editing/edits/groups.ts';
import { placeMissing } from '../../../core/editing/layout/layout.ts';
import { productionPlan } from '../../../core/editing/layout/testing/production-plan.ts';
import { grow, overlaps } from '../../../core/editing/scene/geometry.ts';
import { sceneOfPart } from '../canvas-store.ts';
import { placeNames } from './names.ts';

vi.mock('../../state/preferences.ts', () => ({}));

const scene = sceneOfPart(groupNodes(placeMissing(productionPlan(300)), new Set(['n40']), 'Foundry'));
const statusOf = (id) => ({ n90: 'overloaded', n150: 'no-energy' })[id] ?? 'working';

it.each([0.02, 0.06, 0.15, 0.3])(
  'names the product, the group and the trouble at a zoom of %f, clear of each other',
  (zoom) => {
    const names = placeNames(scene, [...scene.cards.values()], scene.bounds, zoom, statusOf, true);
    const roles = names.map(({ role }) => role).filter((role) => role !== 'other');
    expect(roles).toEqual(['danger', 'group', 'product', 'warning']);
    expect(
      names.filter((name, index) => names.slice(0, index).some((other) => overlaps(grow(name, -0.5), other))),
    ).toEqual([]);
    const right = (scene.bounds.x + scene.bounds.width) * zoom;
    expect(Math.max(...names.map(({ x, width }) => x + width))).toBeLessThan(right + 17);
  },
);
