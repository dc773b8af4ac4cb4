import { findOnPath } from './find-on-path.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/**
 * The browser named by CHROMIUM_PATH, or else one on PATH.
 * @returns {string | undefined} Undefined leaves the choice to Playwright, which uses its own download.
 */
export function findChromium() {
  return process.env.CHROMIUM_PATH || NAMES.map(findOnPath).find(Boolean);
}
