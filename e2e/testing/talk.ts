import type { Page } from '@playwright/test';
import { expect } from '@playwright/test';

const at = (x: number, y: number) => ({ position: { x, y } });

/** A presentation in which all that the room must not see has the word SECRET. */
export const TALK = {
  format: 'tickworks',
  version: 1,
  name: 'One switch too many',
  attachmentTypes: [{ id: 'SECRET-cost', shownTo: 'presenter' }],
  attachments: { presenterNote: 'SECRET opening' },
  nodes: [
    {
      id: 'mains',
      kind: 'source',
      label: 'Mains',
      ...at(0, 80),
      settings: { fuelFree: true, limit: 2 },
      attachments: { presenterNote: 'SECRET fuse', 'SECRET-cost': 5, note: 'Public remark' },
    },
    { id: 'freezer', kind: 'module', label: 'Freezer', ...at(320, 0) },
    { id: 'shop', kind: 'switch', label: 'Workshop', ...at(320, 160), settings: { on: false } },
    { id: 'saw', kind: 'module', label: 'Saw', ...at(640, 160) },
    { id: 'gen', kind: 'generator', ...at(0, 340), settings: { fuel: { item: 'coal', count: 4 }, output: 10 } },
    { id: 'bat', kind: 'battery', ...at(320, 340) },
  ],
  links: [
    { from: 'mains', to: 'freezer', carries: 'power' },
    { from: 'mains', to: 'shop', carries: 'power' },
    { from: 'shop', to: 'saw', carries: 'power' },
    { from: 'gen', to: 'bat', carries: 'energy' },
  ],
  events: [{ tick: 33, node: 'shop', set: { on: true } }],
  steps: [
    {
      caption: 'This source can power two modules, and a switch counts as one.',
      notes: 'SECRET question',
      highlight: { nodes: ['mains', 'freezer'] },
      hide: { nodes: ['gen', 'bat'] },
    },
    {
      caption: 'Someone turns the workshop on. What happens to the freezer?',
      run: { ticks: 400, until: { node: 'mains', status: 'overloaded' }, speed: 60 },
    },
    {
      caption: 'A larger limit holds.',
      changes: [{ node: 'mains', set: { limit: 5, on: true } }],
      run: { ticks: 2000, speed: 1 },
    },
  ],
  controls: [
    { node: 'gen', setting: 'output', label: 'Generator output', min: 5, max: 40, step: 5 },
    { node: 'shop', setting: 'on' },
  ],
  lesson: { hints: ['SECRET hint'] },
};

export const caption = (page: Page) => page.locator('.slide h1');

export const expectTick = (page: Page, tick: number) =>
  expect(page.locator('.slide').getByRole('timer')).toHaveAttribute('data-tick', String(tick));

/** For `addInitScript`: keeps, as text, every message that reaches the page. */
export function recordMessages(): void {
  const heard: string[] = [];
  const keep = ({ data }: MessageEvent) =>
    heard.push(JSON.stringify(data, (_key, value) => (value instanceof Map ? [...value] : value)));
  window.addEventListener('message', keep);
  class Recorded extends BroadcastChannel {
    constructor(name: string) {
      super(name);
      this.addEventListener('message', keep);
    }
  }
  Object.assign(window, { heard, BroadcastChannel: Recorded });
}

/** Takes a presenter on the first step of `TALK`, and its audience, through the second. */
export async function expectAudienceToFollow(presenter: Page, audience: Page): Promise<void> {
  await expect(caption(audience)).toHaveText(TALK.steps[0].caption);
  const notes = presenter.getByRole('region', { name: 'Presenter’s notes' });
  await expect(notes).toContainText(/SECRET opening\s+SECRET question\s+Mains: SECRET fuse/);
  await expect(notes).toContainText(TALK.steps[1].caption);
  await audience.keyboard.press('PageDown');
  await expectTick(audience, 33);
  await expect(audience.locator('[data-id="mains"] .card')).toHaveAttribute('data-status', 'overloaded');
  await presenter.keyboard.press('PageUp');
  await expectTick(audience, 0);

  const heard = await audience.evaluate(() => window.heard.join('\n'));
  expect(heard).toContain('Public remark');
  expect(heard).not.toContain('SECRET');
  expect(heard).not.toContain(TALK.steps[2].caption);
  expect(await audience.evaluate(() => [window.opener, 'tickworks' in window])).toEqual([null, false]);
}
