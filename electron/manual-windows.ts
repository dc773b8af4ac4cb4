import { BrowserWindow, type Input, nativeTheme } from 'electron';
import { MANUAL_FOLDER, MANUAL_PAGE } from '../renderer/host/manual.ts';

const HISTORY_STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
]);

/** The windows that show the manual. They have no preload script and are not admitted to the gateway. */
export class ManualWindows {
  private readonly windows = new Set<BrowserWindow>();
  private reader: BrowserWindow | undefined;

  constructor(private readonly appUrl: string) {}

  /** Opens the manual, or brings it forward at the page where it was left. */
  show(): void {
    if (!this.reader || this.reader.isDestroyed()) this.reader = this.open(this.appUrl + MANUAL_PAGE);
    if (this.reader.isMinimized()) this.reader.restore();
    this.reader.focus();
  }

  /** Setting the application's menu gives it to every window, but its commands are the editor's. */
  removeMenus(): void {
    for (const window of this.windows) window.removeMenu();
  }

  close(): void {
    for (const window of this.windows) window.destroy();
  }

  private open(address: string): BrowserWindow {
    const window = new BrowserWindow({
      width: 1200,
      height: 820,
      title: 'Tickworks manual',
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#171b23' : '#ffffff',
      webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
    });
    const page = window.webContents;
    this.windows.add(window);
    window.on('closed', () => this.windows.delete(window));
    window.removeMenu();
    // The site changes pages without navigating. What does navigate is a link to a file, such as the schema.
    page.on('will-navigate', (event) => {
      event.preventDefault();
      if (event.url.startsWith(this.appUrl + MANUAL_FOLDER)) this.open(event.url);
    });
    page.on('before-input-event', (_event, { type, alt, key }: Input) => {
      const step = type === 'keyDown' && alt && HISTORY_STEPS.get(key);
      if (step) page.executeJavaScript(`history.go(${step})`).catch(console.warn);
    });
    window.loadURL(address).catch(console.warn);
    return window;
  }
}
