import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import png from '@pdf-lib/upng';
import { expect, test } from '../../e2e/testing/browser.ts';
import { button } from '../../e2e/testing/editor.ts';
import { ROOT } from '../project.js';
import { SCENES } from './scenes.ts';

const { decode, encode, toRGBA8 } = png.default;

/** A palette of 256 colours makes a picture of the editor a third of the size. */
function shrink(screenshot: Buffer): Uint8Array {
  const image = decode(new Uint8Array(screenshot).buffer);
  return new Uint8Array(encode(toRGBA8(image), image.width, image.height, 256));
}

for (const [name, { size, steps, shows, crop }] of Object.entries(SCENES)) {
  test(name, async ({ page }) => {
    if (size) await page.setViewportSize(size);
    await page.goto('/');
    await button(page, 'No thanks').click();
    for (const step of steps) await step(page);
    for (const text of shows) await expect(page.locator('body')).toContainText(text, { useInnerText: true });

    await page.mouse.move(0, 0);
    await expect(page.locator('.toast')).toHaveCount(0);
    const part = crop && page.getByRole(crop.role, { name: crop.name, exact: true });
    // A square, opaque rim keeps what is behind the part out of the picture's corners and edges.
    await part?.evaluate(({ style }) =>
      Object.assign(style, { border: 'none', borderRadius: '0', boxShadow: '0 0 0 2px white' }),
    );
    const subject = part ?? page;
    const shoot = (): Promise<Buffer> => subject.screenshot({ animations: 'disabled' });
    let picture = await shoot();
    await expect(async () => {
      const before = picture;
      await page.waitForTimeout(300);
      picture = await shoot();
      expect(picture.equals(before), 'the screen has come to rest').toBe(true);
    }).toPass({ timeout: 20_000 });
    writeFileSync(join(ROOT, 'docs/pictures', `${name}.png`), shrink(picture));
  });
}
