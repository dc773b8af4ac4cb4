import { createBrowserHost } from './browser-host.ts';
import { createDesktopHost } from './desktop-host.ts';
import type { Host } from './host.ts';

/** Radix's scroll lock looks under this name, whatever the bundler, for the nonce that admits its style element. */
function shareStyleNonce(): void {
  const nonce = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce;
  Object.assign(window, { __webpack_nonce__: nonce });
}

/** Call once for the page. */
export function createHost(): Host {
  shareStyleNonce();
  return window.tickworks ? createDesktopHost(window.tickworks) : createBrowserHost();
}
