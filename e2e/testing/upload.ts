import type { FileChooser, Page } from '@playwright/test';

type Files = Parameters<FileChooser['setFiles']>[0];

/** Answers the file picker that `gesture` opens. */
export async function chooseBy(page: Page, gesture: () => Promise<unknown>, files: Files): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), gesture()]);
  await chooser.setFiles(files);
}

export const openFile = (page: Page, file: Files) =>
  chooseBy(page, () => page.getByRole('button', { name: 'Open' }).click(), file);

export function jsonFile(name: string, text: string | Buffer): Files {
  return { name, mimeType: 'application/json', buffer: Buffer.from(text) };
}
