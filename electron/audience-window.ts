import { BrowserWindow, nativeTheme, screen, type WebContents } from 'electron';

function isAudienceUrl(url: string, appUrl: string): boolean {
  return url.startsWith(`${appUrl}audience.html#`);
}

/** It has no preload script and is not admitted to the gateway, so it can ask for no file. */
function createWindow(presenter: BrowserWindow): BrowserWindow {
  const own = screen.getDisplayMatching(presenter.getBounds());
  const projector = screen.getAllDisplays().find(({ id }) => id !== own.id);
  const window = new BrowserWindow({
    ...(projector ? { ...projector.bounds, fullscreen: true } : { width: 1280, height: 720, useContentSize: true }),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f5f6f8',
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  window.removeMenu();
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  return window;
}

/** Lets an editor have one audience window, which goes when the editor's page does. */
export function allowAudience(presenter: BrowserWindow, appUrl: string): void {
  const page: WebContents = presenter.webContents;
  let audience: BrowserWindow | undefined;
  const close = (): void => {
    if (audience?.isDestroyed() === false) audience.destroy();
  };
  // The page's own request is always denied: a window opened that way would share its process.
  page.setWindowOpenHandler(({ url }) => {
    if (!isAudienceUrl(url, appUrl)) return { action: 'deny' };
    close();
    audience = createWindow(presenter);
    // The run waits for the presenter's paints, which must go on while the audience's window covers it.
    page.setBackgroundThrottling(false);
    audience.on('closed', () => page.isDestroyed() || page.setBackgroundThrottling(true));
    audience.loadURL(url).catch(console.warn);
    return { action: 'deny' };
  });
  page.on('did-navigate', close);
  page.on('render-process-gone', close);
  presenter.on('closed', close);
}
