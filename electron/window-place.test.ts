import { expect, test } from 'vitest';
import { placeOnScreen } from './window-place.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const LAPTOP = box(0, 30, 1280, 690);
const LEFT = box(-1920, 0, 1920, 1080);

test.each([
  ['stays where it was on a second screen', box(-1800, 50, 1000, 700), [LAPTOP, LEFT], box(-1800, 50, 1000, 700)],
  ['comes to the middle when its screen is gone', box(-1800, 50, 1000, 600), [LAPTOP], box(140, 75, 1000, 600)],
  ['shrinks to a screen that is now smaller', box(100, 100, 2400, 1300), [LAPTOP], LAPTOP],
  ['goes to the screen that shows most of it', box(-800, 40, 900, 600), [LAPTOP, LEFT], box(-900, 40, 900, 600)],
  ['keeps its title bar on a screen below its least size', box(9, 9, 5, 5), [box(0, 0, 640, 480)], box(0, 0, 800, 560)],
  ['starts in the middle of the primary screen', undefined, [LEFT, LAPTOP], box(-1640, 120, 1360, 840)],
])('a window %s', (_, wanted, screens, place) => {
  expect(placeOnScreen(wanted, screens)).toEqual(place);
});
