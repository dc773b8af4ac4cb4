import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, drag, expectStatus, socket } from './testing/canvas.ts';
import { addNode, answer, button, field, retype } from './testing/editor.ts';
import { chooseInMenu } from './testing/menu.ts';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

test('a newcomer lights the lamp, and goes on to solve a lesson from the gallery', async ({ page }) => {
  await page.goto('/');
  const tutorial = region(page, 'Tutorial');
  await button(page, 'Take the two-minute tutorial').click();
  await expect(tutorial).toContainText('Place a generator 1 of 5');
  await addNode(page, 'Generator');
  await expect(tutorial).toHaveAttribute('data-task', 'link');
  await drag(page, socket(page, 'generator', 'energy', 'right'), socket(page, 'lamp', 'energy', 'left'));
  await expect(tutorial).toHaveAttribute('data-task', 'run');
  await button(page, 'Undo').click();
  await expect(tutorial).toHaveAttribute('data-task', 'link');
  await button(page, 'Redo').click();
  await button(page, 'Run').click();
  await expect(tutorial).toHaveAttribute('data-task', 'why');
  await button(card(page, 'lamp'), 'Why?').click();
  await expect(region(page, 'Why')).toContainText('fuel');
  await expect(tutorial).toHaveAttribute('data-task', 'fix');
  await card(page, 'generator').click();
  await field(page, 'Item').click();
  await page.keyboard.type('Coal');
  await page.getByRole('option', { name: /^Coal/ }).first().click();
  await expectStatus(page, 'lamp', 'working');

  await button(tutorial, 'See the lessons').click();
  await expect(region(page, 'Lessons').getByRole('button')).toHaveCount(6);
  await expect(region(page, 'Small factories').getByRole('button').first()).toContainText('Plate works');
  await page.getByRole('button', { name: /^Fractions of a bucket/ }).click();
  await answer(page, 'Don’t Save');
  const lesson = page.getByRole('complementary', { name: 'Lesson' });
  await button(lesson, 'Show the idea').click();
  await expect(page.getByText('A bottle holds a third of a bucket.')).toBeVisible();
  await page.keyboard.press('Escape');
  await card(page, 'barrel').click();
  for (const [amount, state] of [
    ['2.83', 'missed'],
    ['2 5/6', 'passed'],
  ]) {
    await retype(field(page, 'Starting amount'), amount);
    await button(lesson, 'Check my answer').click();
    await expect(lesson).toHaveAttribute('data-state', state);
  }
  await expect(button(lesson, 'Show the idea')).toBeDisabled();
});

test('the offer is declined for good, and the tutorial can still be started and skipped', async ({ page }) => {
  await page.goto('/');
  await expect(region(page, 'Welcome')).toBeVisible();
  await expect(button(page, 'Pause')).toBeVisible();
  await button(page, 'No thanks').click();
  await page.reload();
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(region(page, 'Welcome')).toHaveCount(0);

  const start = () => chooseInMenu(page, 'Tutorial', 'View');
  await start();
  await addNode(page, 'Generator');
  await button(region(page, 'Tutorial'), 'Skip').click();
  await expect(card(page, 'generator')).toBeVisible();
  await start();
  await answer(page, 'Cancel');
  await expect(region(page, 'Tutorial')).toHaveCount(0);
});
