// Draws packaging/icons again from the logo. Needs Chromium and ImageMagick.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from './find-chromium.js';
import { ROOT, run } from './project.js';

const FOLDER = join(ROOT, 'packaging/icons');
const LINUX_SIZES = [16, 32, 48, 64, 128, 256, 512];
const ICO_SIZES = [16, 32, 48, 64, 256];
const ICNS_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };
/** macOS draws no margin of its own; its icons fill 824 of 1024 pixels. */
const MAC_FILL = 824 / 1024;

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage();
const logo = readFileSync(join(ROOT, 'renderer/ui/logo.svg'), 'utf8');

/**
 * @param {number} size In pixels.
 * @param {number} [fill] The share of the width that the mark takes.
 * @returns {Promise<Buffer>} A PNG.
 */
async function draw(size, fill = 1) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<style>svg { position: fixed; inset: 0; margin: auto; width: ${fill * 100}% }</style>${logo}`);
  return page.screenshot({ omitBackground: true });
}

/**
 * An ICNS file and each entry in it have one form: four letters, the whole length, the content.
 * @param {string} type
 * @param {Buffer} content
 * @returns {Buffer}
 */
function icnsBlock(type, content) {
  const head = Buffer.alloc(8, type);
  head.writeUInt32BE(head.length + content.length, 4);
  return Buffer.concat([head, content]);
}

const pngPath = (size) => join(FOLDER, `${size}x${size}.png`);
for (const size of LINUX_SIZES) writeFileSync(pngPath(size), await draw(size));
const entries = [];
for (const [type, size] of Object.entries(ICNS_SIZES)) entries.push(icnsBlock(type, await draw(size, MAC_FILL)));
await browser.close();
writeFileSync(join(FOLDER, 'icon.icns'), icnsBlock('icns', Buffer.concat(entries)));
run('convert', [...ICO_SIZES.map(pngPath), join(FOLDER, 'icon.ico')]);
