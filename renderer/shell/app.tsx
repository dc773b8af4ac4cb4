import './app.css';
import type { ReactElement, ReactNode } from 'react';
import { ReplaceDialog } from '../features/node-details/attachments/replace-dialog.tsx';
import { PresenterView } from '../features/teaching/audience/presenter-view.tsx';
import { Canvas } from '../canvas/canvas.tsx';
import { CatalogWindow } from '../features/catalog/entries/catalog-window.tsx';
import { ComputerWindows } from '../features/node-details/computer/computer-window.tsx';
import { ContextMenu } from '../features/editing/context-menu/context-menu.tsx';
import { openMenuAtPointer } from '../features/editing/context-menu/context-menu-store.ts';
import { Dock } from '../dock/dock.tsx';
import { DocumentDialogs } from './document-dialogs.tsx';
import { Gallery } from '../features/teaching/gallery/gallery.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import { SpokenChanges } from '../features/editing/keyboard/spoken-changes.tsx';
import { LeftColumn } from '../features/teaching/lesson/left-column.tsx';
import { PacksWindow } from '../features/catalog/packs/packs-window.tsx';
import { Palette } from '../features/editing/palette/palette.tsx';
import { useShow } from '../features/teaching/present/show-store.ts';
import { RecipeBrowser } from '../features/catalog/recipes/recipe-browser.tsx';
import { LinkDialog } from '../features/sharing/share/link-dialog.tsx';
import { SizingWindow } from '../features/analysis/sizing/sizing-window.tsx';
import { TimelineBar } from '../features/playback/transport/timeline-bar.tsx';
import { Tutorial } from '../features/teaching/tutorial/tutorial.tsx';
import { commitTyping } from '../ui/commit-typing.ts';
import { usePreferences } from '../state/preferences.ts';
import { Toasts } from '../ui/toasts.tsx';
import { EmptyHint } from '../features/teaching/gallery/empty-hint.tsx';
import { Notices } from './notices.tsx';
import { TopBar } from './top-bar.tsx';

interface Props {
  readonly topBar: ReactNode;
  readonly leftColumn: ReactNode;
  /** Shown over the canvas. */
  readonly guides?: ReactNode;
}

export function Editor({ topBar, leftColumn, guides }: Props): ReactElement {
  const inspectorOpen = usePreferences((chosen) => chosen.inspectorOpen);
  return (
    <div className="app">
      {topBar}
      <div className="app-body">
        {leftColumn}
        <main className="app-centre">
          <Notices />
          {/* biome-ignore lint/a11y/noStaticElementInteractions: a command opens the same menu by key. */}
          <div className="app-stage" onPointerDownCapture={commitTyping} onContextMenu={openMenuAtPointer}>
            <Canvas />
            {guides}
            <ComputerWindows />
            <Toasts />
          </div>
          <SpokenChanges />
          <TimelineBar />
          <Dock />
        </main>
        {inspectorOpen && <Inspector />}
      </div>
      <CatalogWindow />
      <PacksWindow />
      <RecipeBrowser />
      <SizingWindow />
      <ReplaceDialog />
      <Palette />
      <ContextMenu />
    </div>
  );
}

export function App(): ReactElement {
  const { show } = useShow();
  return (
    <>
      {show ? (
        <PresenterView show={show} />
      ) : (
        <>
          <Editor
            topBar={<TopBar />}
            leftColumn={<LeftColumn />}
            guides={
              <>
                <EmptyHint />
                <Tutorial />
              </>
            }
          />
          <Gallery />
          <LinkDialog />
        </>
      )}
      <DocumentDialogs />
    </>
  );
}
