import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, drag, expectStatus, exported, middleOf } from './testing/canvas.ts';
import { button, retype } from './testing/editor.ts';
import { caption, expectAudienceToFollow, expectTick, recordMessages, TALK } from './testing/talk.ts';
import { jsonFile, openFile } from './testing/upload.ts';

async function open(page: Page, scenario: object) {
  await page.goto('/');
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  await openFile(page, jsonFile('talk.json', JSON.stringify(scenario)));
  await expect(page.getByRole('heading', { name: 'talk.json' })).toBeVisible();
  await expect(card(page, 'mains')).toBeVisible();
}

const expectState = (page: Page, state: string) =>
  expect(page.getByRole('navigation', { name: 'Presentation' })).toHaveAttribute('data-state', state);

test('a presentation runs to exact ticks, goes back, and leaves the document alone', async ({ page }) => {
  await open(page, TALK);
  const [before, place] = [await exported(page), await middleOf(card(page, 'mains'))];
  await button(page, 'Present').click();
  await expect(caption(page)).toHaveText(TALK.steps[0].caption);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.locator('.react-flow__node')).toHaveCount(4);
  await expect(page.getByRole('complementary')).toHaveCount(0);
  expect(await page.content()).not.toContain('SECRET');

  const workshop = page.getByRole('region', { name: 'Controls' }).getByRole('switch', { name: 'Workshop' });
  await card(page, 'shop').getByRole('switch').click();
  await expect(workshop).toBeChecked();
  await expectStatus(page, 'mains', 'overloaded');
  await expectState(page, 'roaming');
  await page.keyboard.press('r');
  await expectTick(page, 0);
  await expect(workshop).not.toBeChecked();
  await drag(page, card(page, 'saw'), { x: 200, y: 100 });
  for (const key of ['ControlOrMeta+a', 'Delete', 'n']) await page.keyboard.press(key);

  await page.keyboard.press('Space');
  await expectTick(page, 33);
  await expectState(page, 'resting');
  await expectStatus(page, 'mains', 'overloaded');
  await expect(card(page, 'bat')).toContainText('330');

  await page.keyboard.press('ArrowRight');
  await expectStatus(page, 'mains', 'online');
  await page.keyboard.press('PageDown');
  await expectTick(page, 2033);
  await page.keyboard.press('PageUp');
  await expectTick(page, 0);
  await expectState(page, 'waiting');

  const slider = page.getByRole('slider', { name: 'Generator output' });
  await drag(page, slider, { x: 1270, y: (await middleOf(slider)).y });
  await expect(slider).toHaveAttribute('aria-valuetext', '40 E/t');
  await page.keyboard.press('ArrowRight');
  await expectTick(page, 33);
  // A generator gives out 32 E/t at most.
  await expect(card(page, 'bat')).toContainText('1,056');
  await page.keyboard.press('ArrowLeft');
  await expect(slider).toHaveAttribute('aria-valuetext', '10 E/t');

  await page.keyboard.press('Escape');
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect.poll(() => middleOf(card(page, 'mains'))).toEqual(place);
  expect(await exported(page)).toEqual(before);
});

test('the audience window follows, and is sent nothing that is the presenter’s', async ({ page, context }) => {
  await context.addInitScript(recordMessages);
  await open(page, TALK);
  await page.keyboard.press('F5');
  const opening = context.waitForEvent('page');
  await button(page, 'Audience window').click();
  const audience = await opening;
  await expectAudienceToFollow(page, audience);
  await Promise.all([audience.waitForEvent('close'), button(page, 'Stop presenting').click()]);
});

test('steps and controls are written, reordered and tried in the app', async ({ page }) => {
  await open(page, { ...TALK, steps: undefined, controls: undefined, lesson: undefined });
  await page.getByRole('tab', { name: 'Steps' }).click();
  const panel = page.getByRole('tabpanel', { name: 'Steps' });
  const pick = (id: string) => card(page, id).locator('.card-name').click();
  await pick('mains');
  await button(panel, 'Add step').click();
  await panel.getByLabel('Caption').fill('It trips.');
  await panel.getByLabel('Notes, for you alone').fill('Wait for it.');
  await panel.getByLabel('Action').selectOption('Run until…');
  await retype(panel.getByLabel('At most'), '10 s');
  await pick('shop');
  await button(panel, 'Add step').click();
  await panel.getByLabel('Caption').fill('All is well.');
  await pick('gen');
  await button(panel.getByRole('group', { name: 'Hide' }), 'Use selection').click();
  await pick('shop');
  await button(panel, 'Change a setting').click();
  await button(panel, 'Move up').click();
  await button(panel, 'Controls').click();
  await pick('gen');
  await panel.getByLabel('Add a control').selectOption('output');
  await retype(panel.getByLabel('To', { exact: true }), '50');

  const view = { x: expect.any(Number), y: expect.any(Number), width: expect.any(Number), height: expect.any(Number) };
  expect(await exported(page)).toMatchObject({
    steps: [
      {
        caption: 'All is well.',
        view,
        highlight: { nodes: ['shop'] },
        hide: { nodes: ['gen'] },
        changes: [{ node: 'shop', set: { on: true } }],
      },
      {
        caption: 'It trips.',
        notes: 'Wait for it.',
        run: { ticks: 200, until: { node: 'mains', status: 'overloaded' } },
      },
    ],
    controls: [{ node: 'gen', setting: 'output', max: 50 }],
  });

  await panel.getByRole('button', { name: 'It trips.' }).click();
  await button(panel, 'Try this step').click();
  await expect(caption(page)).toHaveText('It trips.');
  await expectState(page, 'resting');
  await expectTick(page, 1);
  await page.keyboard.press('Escape');

  await pick('mains');
  await page.keyboard.press('Delete');
  await expect(panel.getByRole('alert')).toContainText('There is no node "mains" to wait for');
});
