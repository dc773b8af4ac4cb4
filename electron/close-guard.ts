import { type BrowserWindow, dialog } from 'electron';
import { notify } from './gateway.ts';

export interface CloseGuard {
  setUnsaved(unsaved: boolean): void;
  closeNow(): void;
}

/** Leaves it to the page whether a window with unsaved changes closes, unless the page can no longer answer. */
export function guardClose(window: BrowserWindow): CloseGuard {
  let unsaved = false;
  let hung = false;
  const closeNow = (): void => window.destroy();

  async function askDespiteHang(): Promise<void> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Tickworks is not responding, and has unsaved changes.',
      buttons: ['Wait', 'Close Without Saving'],
      cancelId: 0,
    });
    if (response === 1) closeNow();
  }

  window.on('unresponsive', () => {
    hung = true;
  });
  window.on('responsive', () => {
    hung = false;
  });
  window.on('close', (event) => {
    if (!unsaved || window.webContents.isCrashed()) return;
    event.preventDefault();
    if (hung) void askDespiteHang();
    else notify(window.webContents, 'closeRequest', null);
  });

  return {
    setUnsaved(value) {
      unsaved = value;
      window.setDocumentEdited(value);
    },
    closeNow,
  };
}
