import { create } from 'zustand';
import { patched } from '../../../../core/base/plain-data.ts';
import { forAudience } from '../../../../core/file/strip.ts';
import { latestFrame, onReadings } from '../../../state/run/readings.ts';
import { leaveFullScreen } from '../present/full-screen.ts';
import type { Show } from '../present/show-store.ts';
import { openChannel, type ToAudience, type ToPresenter } from './messages.ts';

export const useAudience = create(() => ({ isWatching: false }));

let close: (() => void) | undefined;

export function closeAudience(): void {
  close?.();
  close = undefined;
  useAudience.setState({ isWatching: false });
}

/** Opens a window that follows the show. It has no handle on this one, and runs nothing itself. */
export function openAudience(show: Show): void {
  closeAudience();
  const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const channel = openChannel(key);
  const { steps, ...scenario } = forAudience(show.getSnapshot().context.scenario);
  const post = (message: ToAudience): void => {
    if (useAudience.getState().isWatching) channel.postMessage(message);
  };
  let sent: { slide?: readonly unknown[]; index?: unknown } = {};

  const sendSlide = (): void => {
    const { index, made, steps: all } = show.getSnapshot().context;
    if (sent.slide?.[0] === index && sent.slide[1] === made) return;
    sent.slide = [index, made];
    post({
      type: 'slide',
      slide: { step: steps?.[index] ?? { caption: scenario.name }, index, count: all.length, made },
    });
  };
  const sendFrame = (): void => {
    const frame = latestFrame();
    if (!frame) return;
    const { state, tick, start, end, speed, readings, details } = frame;
    const index = frame.index === sent.index ? undefined : frame.index;
    sent.index = frame.index;
    post({ type: 'frame', frame: { state, tick, start, end, speed, index, readings, details } });
  };
  channel.onmessage = ({ data: { type } }: MessageEvent<ToPresenter>): void => {
    if (type === 'goodbye') useAudience.setState({ isWatching: false });
    else if (type === 'hello') {
      useAudience.setState({ isWatching: true });
      sent = {};
      // Steps to come and a lesson's hints would give the answers away.
      post({ type: 'scenario', scenario: patched(scenario, { lesson: null }) });
      sendFrame();
      sendSlide();
    } else show.send({ type });
  };

  const ending = (): void => channel.postMessage({ type: 'end' } satisfies ToAudience);
  const stops = [show.subscribe(sendSlide).unsubscribe, onReadings(sendFrame)];
  window.addEventListener('pagehide', ending);
  close = () => {
    for (const stop of stops) stop();
    window.removeEventListener('pagehide', ending);
    ending();
    channel.close();
  };
  leaveFullScreen();
  window.open(`audience.html#${key}`, '_blank', 'noopener,width=1280,height=720');
}
