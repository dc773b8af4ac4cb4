import type { Rectangle } from 'electron';

const USUAL_SIZE = { width: 1360, height: 840 };
export const LEAST_SIZE = { width: 800, height: 560 };

function overlap(first: Rectangle, second: Rectangle): number {
  const width = Math.min(first.x + first.width, second.x + second.width) - Math.max(first.x, second.x);
  const height = Math.min(first.y + first.height, second.y + second.height) - Math.max(first.y, second.y);
  return Math.max(0, width) * Math.max(0, height);
}

/**
 * Puts a window wholly on the screen that shows most of it, or else in the middle of the first.
 * @param screens Their work areas, the primary one first.
 */
export function placeOnScreen(wanted: Rectangle | undefined, screens: readonly Rectangle[]): Rectangle {
  const shown = screens.map((screen) => (wanted ? overlap(wanted, screen) : 0));
  const most = Math.max(...shown);
  const screen = screens[shown.indexOf(most)];
  const along = (start: 'x' | 'y', length: 'width' | 'height'): [number, number] => {
    const size = Math.max(LEAST_SIZE[length], Math.min((wanted ?? USUAL_SIZE)[length], screen[length]));
    const room = Math.max(0, screen[length] - size);
    const offset = wanted && most > 0 ? wanted[start] - screen[start] : Math.floor(room / 2);
    return [screen[start] + Math.min(Math.max(0, offset), room), size];
  };
  const [x, width] = along('x', 'width');
  const [y, height] = along('y', 'height');
  return { x, y, width, height };
}
