import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, drag, expectStatus, exported, middleOf, socket } from './testing/canvas.ts';
import { button, dropFile, field, retype } from './testing/editor.ts';
import {
  authorPumpLesson,
  checkAnswer,
  lessonForm,
  lessonPanel,
  openPumpHouse,
  saveAnswer,
  selectNode,
  solvePumpLesson,
} from './testing/lesson.ts';
import { chooseInMenu } from './testing/menu.ts';

async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).include('.lesson-column').analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('a lesson is written, tried as a student, saved as an answer and taken up again', async ({ page }, info) => {
  test.slow();
  const panel = lessonPanel(page);
  await openPumpHouse(page);
  await authorPumpLesson(page);
  const written = await exported(page);

  await test.step('a miss says what happened and why, and shows it', async () => {
    await button(page, 'Try as a Student').click();
    await expect(panel).toContainText('Keep Pump working until 0:30.');
    await checkAnswer(page, 'missed');
    await expect(panel).toContainText('Pump read “Starved”');
    await expect(panel).toContainText('10 of the 20 E/t needed');
    await button(panel, 'Show me').click();
    await expect(page.getByRole('timer')).toHaveAttribute('data-tick', '1');
    await expect(field(page, 'Name')).toHaveValue('Pump');
    await expectStatus(page, 'pump', 'starved');
    await button(panel, 'Show hint 1 of 2').click();
    await expect(panel.getByRole('list', { name: 'Hints' })).toHaveText('How much is missing?');
    await expectAccessible(page);
  });

  await test.step('what is locked looks it, and holds by every route', async () => {
    await expect(field(page, 'Rate')).toBeDisabled();
    await expect(card(page, 'pump').getByRole('img', { name: 'Locked' })).toBeVisible();
    for (const name of ['Find fixes', 'Add Event']) await expect(button(page, name)).toHaveCount(0);
    await selectNode(page, 'gen');
    await expect(field(page, 'Output')).toBeDisabled();
    await retype(field(page, 'Buffer'), '500');
    await expect(panel).toHaveAttribute('data-state', 'working');
    await selectNode(page, 'gen');
    await page.keyboard.press('Delete');
    await expect(page.getByText('Generator is locked, and must stay.')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+d');
    await expect(page.getByText('Generator is not among this lesson’s parts.')).toBeVisible();
    await expect(page.locator('.react-flow__node')).toHaveCount(2);

    const handle = await middleOf(socket(page, 'pump', 'energy', 'left'));
    await drag(page, handle, { x: handle.x - 60, y: handle.y + 160 });
    await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/Battery.*1 left/]);
    await page.keyboard.press('Escape');
    await button(panel, 'Start over').click();
    await expect(panel).toHaveAttribute('data-state', 'task');
    await expect(button(panel, 'Show hint 1 of 2')).toBeVisible();
  });

  await solvePumpLesson(page);
  await expect(panel).toContainText('Storage covers a shortfall, for a while.');
  await expect(button(panel, 'Battery, none left')).toBeDisabled();
  const path = await saveAnswer(page, 'Seat 4', info.outputDir);
  expect(path).toMatch(/seat-4-pump-house\.json$/);
  const saved = JSON.parse(readFileSync(path, 'utf8'));
  expect(saved.student).toBe('Seat 4');
  expect(saved.links[1]).toMatchObject({ from: 'battery', to: 'pump', rate: 16 });

  await test.step('the teacher’s file comes back untouched, with its history', async () => {
    await button(page, 'Back to editing').click();
    expect(await exported(page)).toEqual(written);
    await button(page, 'Undo').click();
    await expect(lessonForm(page).getByLabel('Closing words')).toHaveValue('');
  });

  await test.step('a saved answer goes on where it was', async () => {
    await dropFile(page, path);
    await button(page.getByRole('dialog'), 'Don’t Save').click();
    await expect(button(panel, 'Battery, none left')).toBeVisible();
    await checkAnswer(page, 'passed');
    await button(panel, 'Start over').click();
    await expect(card(page, 'battery')).toHaveCount(0);
    await button(page, 'Undo').click();
    await expect(card(page, 'battery')).toBeVisible();
  });
});

test('goals are sentences with pickers, and a teacher is warned of a weak lesson', async ({ page }) => {
  const form = lessonForm(page);
  const goal = (label: string) => form.getByRole('group', { name: 'Goal 1' }).getByLabel(label, { exact: true });
  const warnings = form.getByRole('list', { name: 'Warnings' });
  await openPumpHouse(page);
  await button(page, 'Edit Lesson').click();
  await button(form, 'Add goal').click();
  await expect(warnings).toContainText('Pump is not locked');
  await retype(goal('By'), 'soon');
  await expect(form.getByRole('alert')).toContainText('type a time such as 0:30 or 1min');
  await retype(goal('By'), '2min');
  await expect(goal('By')).toHaveValue('2:00');

  await goal('Goal').selectOption('Use');
  await goal('Measure').selectOption('of item');
  await goal('Resource').click();
  await page.keyboard.type('coal');
  await page.keyboard.press('Enter');
  await retype(goal('Amount'), '30');
  await expect(warnings).toHaveText('The start already meets every goal, so there is nothing to solve.');
  await selectNode(page, 'pump');
  await button(form, 'Add goal').click();
  await expect(warnings).toHaveText(/^Pump is not locked/);
  await expectAccessible(page);
  await button(form, 'Lock selection').click();
  await expect(warnings).toBeEmpty();
  await selectNode(page, 'gen');
  await button(form, 'Add selected node').click();

  expect(await exported(page)).toHaveProperty('lesson', {
    goals: [
      { type: 'used', resource: 'minecraft:coal', atMost: 30, by: 2400 },
      { type: 'works', node: 'pump', by: 1200 },
    ],
    locks: [{ node: 'pump' }],
    parts: [{ kind: 'generator', most: 1, settings: { fuel: { item: 'minecraft:coal', count: 9 } } }],
  });
});

test('a lesson from the gallery begins in solving, and a teacher can take a copy to edit', async ({ page }, info) => {
  const { name, lesson } = JSON.parse(readFileSync('assets/lessons/through-the-night.json', 'utf8'));
  await page.goto('/');
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  await button(page, 'Examples').click();
  await page.getByRole('dialog').getByText(name, { exact: true }).click();
  await checkAnswer(page, 'missed');
  await expect(page.getByRole('tab', { name: 'Steps' })).toHaveCount(0);
  const path = await saveAnswer(page, 'Seat 9', info.outputDir);
  await expect(page).toHaveTitle(/^seat-9-/);
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ student: 'Seat 9', start: { name } });

  await chooseInMenu(page, 'Edit Lesson', 'Edit');
  await expect(lessonForm(page).getByLabel('Task')).toHaveValue(lesson.task);
  await expect(page.getByRole('tab', { name: 'Steps' })).toBeVisible();
  await expect(button(page, 'Try as a Student')).toBeEnabled();
});
