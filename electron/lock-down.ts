import { app, session } from 'electron';

/** Keeps every page to the app at `appUrl`: no navigation, new window, download or network, and no permission but full screen. */
export function lockDown(appUrl: string): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => {
      // A page that reloads itself also navigates.
      if (event.url !== appUrl) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });

  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, decide) => decide(permission === 'fullscreen'));
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === 'fullscreen');
  defaultSession.on('will-download', (event) => event.preventDefault());
  // The spell checker would fetch its dictionaries.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);

  // The socket is the development server's; the app's own URL has no "http" to replace.
  const allowed = [appUrl, appUrl.replace(/^http/, 'ws'), 'blob:', 'data:', 'devtools:'];
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !allowed.some((start) => url.startsWith(start)) }),
  );
}
