import { expect, type Locator, type Page } from '@playwright/test';
import { downloadByKeys, textOf } from './download.ts';
import { jsonFile, openFile } from './upload.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function card(page: Page, id: string): Locator {
  return page.locator(`.react-flow__node[data-id="${id}"]`);
}

export function socket(page: Page, id: string, medium: string, side: 'left' | 'right'): Locator {
  return card(page, id).locator(`.socket[data-medium="${medium}"][data-handlepos="${side}"]`);
}

export async function expectStatus(page: Page, id: string, status: string | RegExp): Promise<void> {
  await expect(card(page, id).locator('[data-status]')).toHaveAttribute('data-status', status);
}

export async function middleOf(target: Locator): Promise<Point> {
  const box = await target.boundingBox();
  if (!box) throw new Error(`${target} is not on screen.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Presses at `from` and moves to `to`, leaving the button down. */
export async function pull(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 4, from.y + 4);
  await page.mouse.move(to.x, to.y, { steps: 4 });
}

export async function drag(page: Page, from: Point | Locator, to: Point | Locator): Promise<void> {
  await pull(page, 'x' in from ? from : await middleOf(from), 'x' in to ? to : await middleOf(to));
  await page.mouse.up();
}

/** Starts the app and opens a scenario of these nodes and links through the file chooser. */
export async function openGraph(page: Page, nodes: object[], links: object[] = [], more: object = {}): Promise<void> {
  await page.goto('/');
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  const text = JSON.stringify({ format: 'tickworks', version: 1, name: 'Test graph', nodes, links, ...more });
  await openFile(page, jsonFile('test-graph.json', text));
  await expect(page).toHaveTitle(/test.graph/i);
}

/** The scenario as Export JSON writes it. */
export async function exported(page: Page): Promise<{ nodes: { id: string; position: Point }[]; links: object[] }> {
  return JSON.parse(await textOf(await downloadByKeys(page, 'ControlOrMeta+e')));
}
