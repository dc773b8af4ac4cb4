import { once } from 'node:events';
import { _electron, type ElectronApplication, expect, type Page } from '@playwright/test';
import type { BrowserWindow, MenuItem } from 'electron';
import { findElectron, SANDBOX_FLAGS } from '../../scripts/desktop.js';
import { ROOT } from '../../scripts/project.js';
import { collectErrors } from './page-errors.ts';

/** The built app in a real Electron, with the native parts that Playwright cannot click. */
export class DesktopApp {
  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly exited: Promise<unknown>,
  ) {}

  static async launch(userData: string, args: string[], errors: string[]): Promise<DesktopApp> {
    const executablePath = findElectron();
    if (!executablePath) throw new Error('Electron is not available. Set ELECTRON_OVERRIDE_DIST_PATH to a copy.');
    const electron = await _electron.launch({
      executablePath,
      args: [...SANDBOX_FLAGS, '--disable-gpu', `--user-data-dir=${userData}`, ROOT, ...args],
    });
    const exited = once(electron.process(), 'exit');
    const page = await electron.firstWindow();
    page.setDefaultTimeout(15_000);
    collectErrors(page, errors);
    await page.waitForURL('tickworks://app/');
    return new DesktopApp(electron, page, exited);
  }

  /** Stands in for the user in the next Open or Save dialog. Null cancels it. */
  async answerFileDialog(path: string | null): Promise<void> {
    await this.electron.evaluate(({ dialog }, answer) => {
      const answers = [answer];
      const show = async () => {
        const chosen = answers.pop();
        if (chosen === undefined) throw new Error('The test did not expect a file dialog');
        return { canceled: chosen === null, filePath: chosen ?? '', filePaths: chosen === null ? [] : [chosen] };
      };
      Object.assign(dialog, { showOpenDialog: show, showSaveDialog: show });
    }, path);
  }

  /** The labels in a native menu, without access-key marks and ellipses. */
  menuLabels(...path: string[]): Promise<string[]> {
    return this.reachMenu(path, false);
  }

  /** Waits for the entry to be enabled, then clicks it. */
  async clickMenu(...path: string[]): Promise<void> {
    await expect(() => this.reachMenu(path, true)).toPass({ timeout: 10_000 });
  }

  /** As the window's own close button does. */
  async closeWindow(): Promise<void> {
    await this.electron.evaluate(({ BrowserWindow }) => {
      setImmediate(() => BrowserWindow.getAllWindows()[0].close());
    });
  }

  async title(): Promise<string> {
    const window = await this.electron.browserWindow(this.page);
    return window.evaluate((own: BrowserWindow) => own.getTitle());
  }

  /** Ends the app whatever it has open. */
  async stop(): Promise<void> {
    await this.electron.evaluate(({ app }) => void setImmediate(() => app.exit())).catch(() => {});
    await this.exited;
  }

  private reachMenu(path: string[], click: boolean): Promise<string[]> {
    return this.electron.evaluate(
      ({ Menu }, { path, click }) => {
        const plain = (item: MenuItem) => item.label.replace(/&(.)/g, '$1').replace(/…$| — .*/, '');
        let items = Menu.getApplicationMenu()?.items ?? [];
        let item: MenuItem | undefined;
        for (const label of path) {
          item = items.find((each) => plain(each) === label);
          if (!item) throw new Error(`No "${label}" among: ${items.map(plain).join(', ')}`);
          items = item.submenu?.items ?? [];
        }
        if (click && !item?.enabled) throw new Error(`${path.join(' > ')} is disabled`);
        if (click) item?.click({ triggeredByAccelerator: false });
        return items.map(plain).filter(Boolean);
      },
      { path, click },
    );
  }
}
