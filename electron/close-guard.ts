import { type BrowserWindow, dialog } from 'electron';
import { notify } from './gateway.ts';

export interface CloseGuard {
  setUnsaved(unsaved: boolean): void;
}

/** Leaves it to the page whether the window closes, since only it knows of half-typed text, unless it cannot answer. */
export function guardClose(window: BrowserWindow): CloseGuard {
  let unsaved = false;
  let hung = false;
  let listening = false;

  async function askDespiteHang(): Promise<void> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Tickworks is not responding, and has unsaved changes.',
      detail: 'What was autosaved will be offered at the next start.',
      buttons: ['Wait', 'Close Without Saving'],
      cancelId: 0,
    });
    if (response === 1) window.destroy();
  }

  window.on('unresponsive', () => {
    hung = true;
  });
  window.on('responsive', () => {
    hung = false;
  });
  window.webContents.on('did-navigate', () => {
    listening = false;
    hung = false;
  });
  window.on('close', (event) => {
    if (!listening || (hung && !unsaved) || window.webContents.isCrashed()) return;
    event.preventDefault();
    if (hung) void askDespiteHang();
    else notify(window.webContents, 'closeRequest', null);
  });

  return {
    setUnsaved(value) {
      listening = true;
      unsaved = value;
      window.setDocumentEdited(value);
    },
  };
}
