import type { Scenario } from '../../../../core/model/scenario.ts';
import type { Frame } from '../../../../core/run/protocol.ts';
import type { Move } from '../present/show-keys.ts';
import type { SlideContent } from '../present/slide.tsx';

/** All that the audience's window is ever told. */
export type ToAudience =
  | { readonly type: 'scenario'; readonly scenario: Scenario }
  | { readonly type: 'slide'; readonly slide: SlideContent }
  | {
      readonly type: 'frame';
      readonly frame: Pick<Frame, 'state' | 'tick' | 'start' | 'end' | 'speed' | 'index' | 'readings' | 'details'>;
    }
  | { readonly type: 'end' };

/** A clicker's keys go to whichever window has the focus, so the audience's passes them on. */
export type ToPresenter = { readonly type: 'hello' | 'goodbye' | Move };

/** The window finds `key` in its address's fragment. */
export function openChannel(key: string): BroadcastChannel {
  return new BroadcastChannel(`tickworks.audience.${key}`);
}
