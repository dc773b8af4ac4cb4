import type { ReactElement } from 'react';
import { Canvas } from '../canvas/canvas.tsx';
import { Dock } from '../dock/dock.tsx';
import { windowParts } from '../features/feature.ts';
import { commitTyping } from '../host/commit-typing.ts';
import { Inspector } from '../inspector/inspector.tsx';
import { Library } from '../library/library.tsx';
import { usePreferences } from '../state/preferences.ts';
import { drawParts } from '../ui/slots.tsx';
import { Toasts } from '../ui/toasts.tsx';
import { Notices } from './notices.tsx';
import './app.css';

function PlainLibrary(): ReactElement | false {
  return usePreferences((chosen) => chosen.libraryOpen) && <Library />;
}

export function Editor({ topBar }: { topBar: ReactElement }): ReactElement {
  const inspectorOpen = usePreferences((chosen) => chosen.inspectorOpen);
  const [LeftColumn = PlainLibrary] = windowParts('leftColumns');
  return (
    <div className="app">
      {topBar}
      <div className="app-body">
        <LeftColumn />
        <main className="app-centre">
          <Notices />
          <div className="app-stage" onPointerDownCapture={commitTyping}>
            <Canvas />
            {drawParts(windowParts('floatingPanels'), {})}
            <Toasts />
          </div>
          {drawParts(windowParts('bottomBars'), {})}
          <Dock />
        </main>
        {inspectorOpen && <Inspector />}
      </div>
      {drawParts(windowParts('dialogs'), {})}
    </div>
  );
}
