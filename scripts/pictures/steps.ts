import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { card } from '../../e2e/testing/canvas.ts';
import { button, field, retype } from '../../e2e/testing/editor.ts';
import { exportHandout } from '../../e2e/testing/handout.ts';
import { chooseBy, openFile } from '../../e2e/testing/upload.ts';
import { ROOT } from '../project.js';

/** One thing that a user does. It finds its target by role, label or node id, and never by position. */
export type Step = (page: Page) => Promise<unknown>;
export type Role = Parameters<Page['getByRole']>[0];

const TICKS_A_SECOND = 20;

export function click(role: Role, name: string | RegExp): Step {
  return (page) => page.getByRole(role, { name, exact: true }).first().click();
}

export function press(...keys: string[]): Step {
  return async (page) => {
    for (const key of keys) await page.keyboard.press(key);
  };
}

/** Types into the search that has just opened. */
export function search(text: string): Step {
  return (page) => page.getByRole('dialog').locator(':focus').fill(text);
}

/** Searches, and takes the first row. */
export function pick(text: string): Step {
  return async (page) => {
    await search(text)(page);
    await page.keyboard.press('Enter');
  };
}

/** Runs a command by its name in the palette. */
export function command(name: string): Step {
  return async (page) => {
    await page.keyboard.press('ControlOrMeta+k');
    await search(name)(page);
    await page
      .getByRole('option')
      .filter({ has: page.getByText(name, { exact: true }) })
      .first()
      .click();
  };
}

export function openExample(id: string): Step {
  return async (page) => {
    await openFile(page, join(ROOT, 'assets/examples', `${id}.json`));
    await expect(page).toHaveTitle(new RegExp(id));
  };
}

export function openLesson(title: string): Step {
  return async (page) => {
    await button(page, 'Examples').click();
    await page
      .getByRole('region', { name: 'Lessons' })
      .getByRole('button', { name: new RegExp(`^${title}`) })
      .click();
  };
}

/** Imports a pack from a folder of the project. */
export function importPack(folder: string): Step {
  return async (page) => {
    await command('Packs…')(page);
    await chooseBy(page, () => page.getByRole('button', { name: 'Import folder…' }).click(), resolve(ROOT, folder));
  };
}

/** Selects nodes by id. */
export function select(...ids: string[]): Step {
  return async (page) => {
    for (const [index, id] of ids.entries()) await card(page, id).press(index === 0 ? 'Enter' : 'Shift+Enter');
  };
}

export function set(label: string, text: string): Step {
  return (page) => retype(field(page, label), text);
}

export function rename(title: string, name: string): Step {
  return async (page) => {
    await page.getByText(title, { exact: true }).dblclick();
    await page.keyboard.type(`${name}\n`);
  };
}

export function pin(reading: string): Step {
  return async (page) => {
    await button(page, 'Pin').click();
    await page.getByRole('menuitemcheckbox', { name: reading }).click();
    await page.keyboard.press('Escape');
  };
}

/** Takes the run to a whole second of game time, and pauses there. */
export function goTo(seconds: number): Step {
  return async (page) => {
    const timeline = page.getByRole('slider', { name: 'Time' });
    await timeline.press('Home');
    // Far ahead, the keys are pressed without waiting for each seek to arrive.
    const leaps = seconds > 120 ? Math.floor(seconds / 10) - 1 : 0;
    for (let leap = 0; leap < leaps; leap++) await timeline.press('PageUp');
    for (let reached = 10 * leaps; reached < seconds; ) {
      const isFar = seconds - reached >= 10;
      await timeline.press(isFar ? 'PageUp' : 'Shift+ArrowRight');
      reached += isFar ? 10 : 1;
      await expect(page.getByRole('timer')).toHaveAttribute('data-tick', `${reached * TICKS_A_SECOND}`);
    }
    await timeline.blur();
  };
}

/** Waits for words to appear. */
export function see(text: string): Step {
  return (page) => expect(page.locator('body')).toContainText(text);
}

/** Starts the editor again once it has kept a draft, as after a power cut. */
export const restart: Step = async (page) => {
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes('draft')));
  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
};

/** Exports a handout, and opens that file in place of the editor. */
export const openHandout: Step = async (page) => {
  await page.goto(`file://${await exportHandout(page, test.info().outputDir)}`);
};

/** Opens a plan that is not part of the project. Without it, the picture is left as it is. */
export function openPlan(path: string): Step {
  return async (page) => {
    test.skip(!existsSync(join(ROOT, path)), `${path} is not there.`);
    await openFile(page, join(ROOT, path));
    await expect(page).toHaveTitle(new RegExp(basename(path)));
  };
}
