import type { Page } from '@playwright/test';

/** Adds to `errors` each uncaught exception and console error, which includes breaches of the content policy. */
export function collectErrors(page: Page, errors: string[]): void {
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
  });
}
