import { placeMissing } from '../core/editing/layout/layout.ts';
import { productionPlan } from '../core/editing/layout/testing/production-plan.ts';
import { buildEditor, openAndRun, paintedAt, withBrowser } from './editor.ts';
import { figure, type Row } from './row.ts';

const NODES = 300;

/** From the key press to the paint, with the start of the workers, while the factory runs. */
export async function layoutRows(): Promise<Row[]> {
  buildEditor();
  return withBrowser(async (page) => {
    await openAndRun(page, placeMissing(productionPlan(NODES)));
    const watch = await page.evaluateHandle(() => {
      const seen = { pressed: 0, longest: 0, last: performance.now() };
      window.addEventListener('keydown', () => Object.assign(seen, { pressed: performance.now(), longest: 0 }), true);
      const next = (now: number): void => {
        Object.assign(seen, { longest: Math.max(seen.longest, now - seen.last), last: now });
        requestAnimationFrame(next);
      };
      requestAnimationFrame(next);
      return seen;
    });
    const done = page.evaluate(paintedAt, { selector: 'button[aria-label=Undo]:enabled' });
    await page.keyboard.press('l');
    const [ended, { pressed, longest }] = [await done, await watch.jsonValue()];
    return [
      {
        what: `Tidying a plan of ${NODES} nodes`,
        result: `${figure((ended - pressed) / 1000)} s; the longest frame ${figure(longest)} ms`,
        target: { text: '3 s', holds: ended - pressed <= 3000 },
      },
    ];
  });
}
