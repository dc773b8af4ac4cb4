import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { ROOT } from '../scripts/project.js';
import { expect, test } from './testing/browser.ts';
import { card } from './testing/canvas.ts';
import { downloadBy, keepIn } from './testing/download.ts';
import { button } from './testing/editor.ts';
import { exportHandout, openOffline } from './testing/handout.ts';
import {
  authorPumpLesson,
  checkAnswer,
  lessonPanel,
  openPumpHouse,
  saveAnswer,
  solvePumpLesson,
} from './testing/lesson.ts';
import { chooseInMenu } from './testing/menu.ts';
import { chooseBy, jsonFile } from './testing/upload.ts';

const MARKUP = '</script><!--<img src=x onerror=alert(1)>$&';
const TALK = {
  format: 'tickworks',
  version: 1,
  name: MARKUP,
  nodes: [
    { id: 'gen', kind: 'generator', label: MARKUP, settings: { fuel: { item: 'coal', count: 9 } } },
    { id: 'bank', kind: 'battery' },
  ],
  links: [{ from: 'gen', to: 'bank', carries: 'energy' }],
  steps: [{ caption: MARKUP, notes: 'For my eyes only', run: { ticks: 5 } }],
  lesson: { goals: [{ type: 'works', node: 'gen', from: 5, by: 20 }] },
};

async function open(page: Page, label: string, file: string | object): Promise<void> {
  await chooseBy(
    page,
    () => button(page, label).click(),
    typeof file === 'string' ? file : jsonFile('talk.json', JSON.stringify(file)),
  );
}

async function openTalk(page: Page, changes: object = {}): Promise<void> {
  await page.goto('/');
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  await open(page, 'Open', { ...TALK, ...changes });
  await expect(page).toHaveTitle(/talk/);
}

test('a lesson is written, handed out, solved from disk with no network, and marked', async ({
  page,
  context,
}, info) => {
  test.slow();
  await openPumpHouse(page);
  await authorPumpLesson(page);
  const lesson = await keepIn(info.outputDir, await downloadBy(page, () => button(page, 'Save').click()));
  const handout = await exportHandout(page, info.outputDir);
  expect(handout).toMatch(/pump-house\.html$/);
  expect(statSync(handout).size).toBeLessThan(2_000_000);
  await page.close();

  const { page: student, requests } = await openOffline(context, handout);
  await expect.poll(() => student.workers().length).toBeGreaterThan(0);
  await checkAnswer(student, 'missed');
  const missed = await saveAnswer(student, 'Seat 1', info.outputDir);
  await solvePumpLesson(student);
  const solved = await saveAnswer(student, 'Seat 2', info.outputDir);

  await student.reload();
  await expect(button(lessonPanel(student), 'Battery, 1 left')).toBeVisible();
  await open(student, 'Open answer', solved);
  await expect(card(student, 'battery')).toBeVisible();
  await checkAnswer(student, 'passed');
  await button(student, 'About this handout').click();
  await expect(student.getByLabel('Licences')).toHaveValue(/react-dom \d.*Permission is hereby granted/s);
  await expect(student.getByLabel('Licences')).toHaveValue(/SIL Open Font License/);
  expect(requests).toEqual([]);

  const command = [join(ROOT, 'dist/cli/tickworks.js'), 'check', '--lesson', lesson, '--csv', missed, solved];
  const { stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  const rows = stdout.split('\n');
  expect(rows.find((row) => row.includes('Seat 1'))).toMatch(/,fail/i);
  expect(rows.find((row) => row.includes('Seat 2'))).toMatch(/,pass/i);
});

test('a handout keeps text as text and notes out, and works where workers are refused', async ({
  page,
  context,
}, info) => {
  await openTalk(page);
  const handout = await exportHandout(page, info.outputDir);
  expect(readFileSync(handout, 'utf8')).not.toContain('For my eyes only');
  await context.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Refused', 'SecurityError');
    };
    window.Worker = new Proxy(Worker, { construct: refuse });
  });
  const { page: student, requests } = await openOffline(context, handout);
  await expect(lessonPanel(student).getByRole('heading', { name: MARKUP })).toBeVisible();
  await expect(card(student, 'gen')).toContainText(MARKUP);
  await checkAnswer(student, 'passed');
  await button(student, 'Walk through').click();
  await expect(student.getByRole('navigation', { name: 'Presentation' })).toHaveAttribute('data-state', 'resting');
  await expect(student.locator('.presentation')).toContainText(MARKUP);
  await expect(student.locator('img[src=x]')).toHaveCount(0);
  expect([student.workers(), requests]).toEqual([[], []]);
});

test('a scenario with no lesson runs in its handout, and one too large is refused', async ({ page, context }, info) => {
  await openTalk(page, { padding: 'x'.repeat(1_500_000) });
  await chooseInMenu(page, 'Export Handout…');
  await expect(page.getByText(/must be under 2 MB, and this one would be \d+ kB too large/)).toBeVisible();
  await openTalk(page, { lesson: undefined });
  const { page: student } = await openOffline(context, await exportHandout(page, info.outputDir));
  await expect(button(student, 'Pause')).toBeVisible();
  const before = await card(student, 'bank').innerText();
  await expect.poll(() => card(student, 'bank').innerText()).not.toBe(before);
  await expect(lessonPanel(student)).toHaveCount(0);
  await expect(button(student, 'Edit Lesson')).toHaveCount(0);
});

test('a link opens its lesson from any folder of a host, and says when it is cut off', async ({ page, context }) => {
  await openTalk(page);
  const address = new URL('class/7b/', page.url()).href;
  await context.route(`${address}**`, (route) =>
    route.fulfill({ path: join(ROOT, 'dist/renderer', route.request().url().slice(address.length) || 'index.html') }),
  );
  await chooseInMenu(page, 'Share as Link…');
  await page.getByLabel('Address of the web build').fill(address);
  await button(page, 'Copy link').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  await page.getByLabel('Address of the web build').fill('');
  await page.keyboard.press('ControlOrMeta+v');
  const link = await page.getByLabel('Address of the web build').inputValue();
  expect(link).toContain(`${address}#scenario=`);

  const student = await context.newPage();
  await student.goto(link.slice(0, -20));
  await expect(student.getByText('This link is cut off')).toBeVisible();
  await student.keyboard.press('Escape');
  await student.goto(link);
  await expect(card(student, 'gen')).toContainText(MARKUP);
  await checkAnswer(student, 'passed');
});
