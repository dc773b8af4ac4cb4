import { expect, type Locator, type Page } from '@playwright/test';
import { card, drag, openGraph, socket } from './canvas.ts';
import { downloadByKeys, keepIn } from './download.ts';
import { button, retype } from './editor.ts';

export const lessonPanel = (page: Page) => page.getByRole('complementary', { name: 'Lesson', exact: true });
export const lessonForm = (page: Page) => page.getByRole('complementary', { name: 'Lesson editor' });

const labelled = (within: Locator, label: string) => within.getByLabel(label, { exact: true });

/** A click on the card's name, which holds no control. */
export const selectNode = (page: Page, id: string) => card(page, id).locator('.card-name').click();

/** Text of several lines counts when it is left. */
async function writeProse(page: Page, label: string, text: string): Promise<void> {
  await labelled(lessonForm(page), label).fill(text);
  await page.keyboard.press('Tab');
}

/** A generator of 10 E/t feeds a pump of 20, and there is no lesson yet. */
export function openPumpHouse(page: Page): Promise<void> {
  const fuel = { item: 'coal', count: 9 };
  return openGraph(
    page,
    [
      { id: 'gen', kind: 'generator', position: { x: 0, y: 0 }, settings: { fuel } },
      { id: 'pump', kind: 'sink', label: 'Pump', position: { x: 400, y: 0 }, settings: { rate: 20 } },
    ],
    [{ from: 'gen', to: 'pump', carries: 'energy' }],
  );
}

/** Makes a lesson of the pump house: keep the pump working for 0:30, with one charged battery and one cable. */
export async function authorPumpLesson(page: Page): Promise<void> {
  const form = lessonForm(page);
  await button(page, 'Edit Lesson').click();
  await retype(labelled(form, 'Title'), 'Pump house');
  await writeProse(page, 'Task', 'The pump needs more than the generator gives. Keep it going.');
  await selectNode(page, 'pump');
  await button(form, 'Add goal').click();
  await retype(labelled(labelled(form, 'Goal 1'), 'By'), '0:30');

  await button(form, 'Lock everything').click();
  const generator = form.getByRole('listitem', { name: 'Generator', exact: true });
  await generator.locator('summary').click();
  await labelled(generator, 'Buffer').check();

  const parts = form.getByRole('region', { name: 'Parts' });
  await labelled(parts, 'From the library…').selectOption({ label: 'Battery' });
  await parts.locator('summary').click();
  await retype(labelled(labelled(parts, 'Settings'), 'Starting energy'), '9k');
  const cables = form.getByRole('region', { name: 'Cables' });
  await labelled(cables, 'From the library…').selectOption({ label: 'Energy link' });
  await cables.locator('summary').click();
  await retype(labelled(cables, 'How many'), '1');
  await retype(labelled(labelled(cables, 'Settings'), 'Rate'), '16');

  await writeProse(page, 'Hint 1', 'How much is missing?');
  await writeProse(page, 'Hint 2', 'A battery can make up the rest.');
  await writeProse(page, 'Closing words', 'Storage covers a shortfall, for a while.');
}

export async function checkAnswer(page: Page, outcome: 'missed' | 'passed'): Promise<void> {
  await button(lessonPanel(page), 'Check my answer').click();
  await expect(lessonPanel(page)).toHaveAttribute('data-state', outcome, { timeout: 20_000 });
}

export async function solvePumpLesson(page: Page): Promise<void> {
  await button(lessonPanel(page), 'Battery, 1 left').click();
  await button(page, 'Fit view').click();
  // Hovering waits for the view to come to rest.
  await socket(page, 'battery', 'energy', 'right').hover();
  await drag(page, socket(page, 'battery', 'energy', 'right'), card(page, 'pump'));
  await checkAnswer(page, 'passed');
}

/** Signs the answer and saves it into `folder`. Gives the file's path. */
export async function saveAnswer(page: Page, student: string, folder: string): Promise<string> {
  await button(lessonPanel(page), 'Save answer').click();
  await expect(page.getByLabel('Your name')).toBeFocused();
  await page.getByLabel('Your name').fill(student);
  return keepIn(folder, await downloadByKeys(page, 'Enter'));
}
