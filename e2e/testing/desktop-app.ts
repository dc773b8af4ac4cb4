import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { _electron, type ElectronApplication, expect, type Page, test } from '@playwright/test';
import type { BrowserWindow, MenuItem } from 'electron';
import { findElectron, SANDBOX_FLAGS } from '../../scripts/desktop.js';
import { ROOT } from '../../scripts/project.js';
import { makeTwin, TWIN_PROGRAM } from './packaged-twin.ts';
import { collectErrors } from './page-errors.ts';

const isPackaged = () => test.info().project.name === 'packaged';

export function electronPath(): string {
  if (isPackaged()) return TWIN_PROGRAM;
  const path = findElectron();
  if (!path) throw new Error('Electron is not available. Set ELECTRON_OVERRIDE_DIST_PATH to a copy.');
  return path;
}

const appArguments = (userData: string) => [
  ...SANDBOX_FLAGS,
  '--disable-gpu',
  `--user-data-dir=${userData}`,
  ...(isPackaged() ? [] : [ROOT]),
];

/** The built app in a real Electron, with the native parts that Playwright cannot click. */
export class DesktopApp {
  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly exited: Promise<unknown>,
    private readonly userData: string,
  ) {}

  static async launch(
    userData: string,
    args: string[],
    errors: string[],
    executablePath = electronPath(),
  ): Promise<DesktopApp> {
    if (isPackaged()) await makeTwin();
    const electron = await _electron.launch({ executablePath, args: [...appArguments(userData), ...args] });
    const exited = once(electron.process(), 'exit');
    const page = await electron.firstWindow();
    page.setDefaultTimeout(15_000);
    for (const each of electron.windows()) collectErrors(each, errors);
    electron.on('window', (each) => collectErrors(each, errors));
    await page.waitForURL('tickworks://app/');
    return new DesktopApp(electron, page, exited, userData);
  }

  /** Starts the app a second time from `cwd`, and gives that process's exit code. */
  async launchAgain(cwd: string, ...args: string[]): Promise<number> {
    const second = spawn(electronPath(), [...appArguments(this.userData), ...args], {
      cwd,
      stdio: 'ignore',
      timeout: 30_000,
    });
    return (await once(second, 'exit'))[0];
  }

  /** Ends the main process with no chance to tidy up. */
  async kill(): Promise<void> {
    process.kill(await this.electron.evaluate(() => process.pid), 'SIGKILL');
    await this.exited;
  }

  /** A bare X server has no window manager to pass the focus on, so the event is sent as well. */
  async focus(page: Page): Promise<void> {
    await (await this.electron.browserWindow(page)).evaluate((own: BrowserWindow) => {
      own.focus();
      own.emit('focus');
    });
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
  async closeWindow(page = this.page): Promise<void> {
    await (await this.electron.browserWindow(page)).evaluate(
      (own: BrowserWindow) => void setImmediate(() => own.close()),
    );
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
