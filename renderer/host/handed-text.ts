import { IS_HANDOUT } from './is-handout.ts';
import { carriesScenario, readFragment } from './link.ts';

/** The scenario that this page was handed, inside a handout or in its address. */
export async function handedText(): Promise<string | undefined> {
  if (IS_HANDOUT) return document.getElementById('scenario')?.textContent ?? '';
  return carriesScenario(location.hash) ? readFragment(location.hash) : undefined;
}
