import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, BrowserWindow, type BrowserWindowConstructorOptions, screen } from 'electron';
import * as z from 'zod';
import { LEAST_SIZE, placeOnScreen } from './window-place.ts';

const PLACE = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  maximized: z.boolean(),
});
type Place = z.infer<typeof PLACE>;

/** Pixels by which a new window is moved from the one in front, so that both can be seen. */
const CASCADE = 28;

const placePath = (): string => join(app.getPath('userData'), 'window.json');

function lastPlace(): Place | undefined {
  try {
    return PLACE.parse(JSON.parse(readFileSync(placePath(), 'utf8')));
  } catch {
    return undefined;
  }
}

/** It writes at once, since the app may be about to end. A failure must not keep the window from closing. */
function remember(window: BrowserWindow): void {
  const place: Place = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  try {
    writeFileSync(placePath(), JSON.stringify(place));
  } catch (error) {
    console.warn(error);
  }
}

function besideFront(): Place | undefined {
  const front = (BrowserWindow.getFocusedWindow() ?? BrowserWindow.getAllWindows().at(0))?.getNormalBounds();
  return front && { bounds: { ...front, x: front.x + CASCADE, y: front.y + CASCADE }, maximized: false };
}

/** Opens a window beside the one in front, or else where the last was closed. */
export function openRememberedWindow(options: BrowserWindowConstructorOptions): BrowserWindow {
  const place = besideFront() ?? lastPlace();
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...options,
    ...placeOnScreen(place?.bounds, screens),
    minWidth: LEAST_SIZE.width,
    minHeight: LEAST_SIZE.height,
  });
  if (place?.maximized) window.maximize();
  window.on('close', () => remember(window));
  return window;
}
