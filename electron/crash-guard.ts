import { type BrowserWindow, dialog } from 'electron';

/** A page that dies again this soon would probably do so for ever. */
const REPEAT_MS = 30_000;

/** Starts the page again when its process dies. It then finds its file and its draft as at any start. */
export function restartAfterCrash(window: BrowserWindow): void {
  let lastCrash = Number.NEGATIVE_INFINITY;

  async function wantsRestart(): Promise<boolean> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: 'This window has crashed again.',
      detail: 'Its autosaved work is kept, and will be offered when it next starts.',
      buttons: ['Restart Window', 'Close Window'],
      cancelId: 1,
    });
    return response === 0;
  }

  async function recover(): Promise<void> {
    if (window.isDestroyed()) return;
    const isRepeat = performance.now() - lastCrash < REPEAT_MS;
    lastCrash = performance.now();
    if (!isRepeat || (await wantsRestart())) window.webContents.reload();
    else window.destroy();
  }

  window.webContents.on('render-process-gone', (_event, { reason }) => {
    // Loading from inside this event can bring down the main process.
    if (reason !== 'clean-exit') setImmediate(recover);
  });
}
