import './app.css';
import type { ReactElement, ReactNode } from 'react';
import { ReplaceDialog } from '../attachments/replace-dialog.tsx';
import { PresenterView } from '../audience/presenter-view.tsx';
import { Canvas } from '../canvas/canvas.tsx';
import { CatalogWindow } from '../catalog/catalog-window.tsx';
import { ComputerWindows } from '../computer/computer-window.tsx';
import { ContextMenu } from '../context-menu/context-menu.tsx';
import { openMenuAtPointer } from '../context-menu/context-menu-store.ts';
import { Dock } from '../dock/dock.tsx';
import { DocumentDialogs } from '../document/document-dialogs.tsx';
import { Gallery } from '../gallery/gallery.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import { SpokenChanges } from '../keyboard/spoken-changes.tsx';
import { LeftColumn } from '../lesson/left-column.tsx';
import { PacksWindow } from '../packs/packs-window.tsx';
import { Palette } from '../palette/palette.tsx';
import { useShow } from '../present/show-store.ts';
import { RecipeBrowser } from '../recipes/recipe-browser.tsx';
import { LinkDialog } from '../share/link-dialog.tsx';
import { SizingWindow } from '../sizing/sizing-window.tsx';
import { TimelineBar } from '../transport/timeline-bar.tsx';
import { Tutorial } from '../tutorial/tutorial.tsx';
import { commitTyping } from '../ui/commit-typing.ts';
import { usePreferences } from '../ui/preferences.ts';
import { Toasts } from '../ui/toasts.tsx';
import { EmptyHint } from './empty-hint.tsx';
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
