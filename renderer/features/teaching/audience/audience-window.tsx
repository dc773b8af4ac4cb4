import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { create } from 'zustand';
import { replaceScenario } from '../../../state/document/document-store.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { interceptOperations } from '../../../state/run/operate.ts';
import { publishReadings } from '../../../state/run/readings.ts';
import { toggleFullScreen } from '../present/full-screen.ts';
import { captureKeys } from '../present/show-keys.ts';
import { Slide, type SlideContent } from '../present/slide.tsx';
import { openChannel, type ToAudience, type ToPresenter } from './messages.ts';

const useScreen = create<{ readonly slide?: SlideContent; readonly hasEnded?: boolean }>(() => ({}));

function hear({ data: message }: MessageEvent<ToAudience>): void {
  switch (message.type) {
    case 'scenario':
      replaceScenario(message.scenario);
      break;
    case 'slide':
      useScreen.setState({ slide: message.slide });
      break;
    case 'frame':
      publishReadings(message.frame);
      useLive.setState(message.frame);
      break;
    case 'end':
      useScreen.setState({ slide: undefined, hasEnded: true });
      window.close();
  }
}

function Audience(): ReactElement {
  const { slide, hasEnded } = useScreen();
  return (
    <main className="presentation audience" onDoubleClick={toggleFullScreen}>
      {slide ? (
        <Slide {...slide} />
      ) : (
        <p className="audience-note">{hasEnded ? 'The presentation has ended.' : 'Waiting for the presenter…'}</p>
      )}
    </main>
  );
}

export function startAudience(): void {
  const channel = openChannel(location.hash.slice(1));
  const tell = (type: ToPresenter['type']): void => channel.postMessage({ type } satisfies ToPresenter);
  interceptOperations(() => undefined);
  captureKeys(tell, new Map([['f', toggleFullScreen]]));
  channel.onmessage = hear;
  window.addEventListener('pagehide', () => tell('goodbye'));
  tell('hello');
  createRoot(document.getElementById('root') as HTMLElement).render(<Audience />);
}
