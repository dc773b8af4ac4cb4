/** Whether the page is meant to be leaving full screen without leaving the presentation. */
let isStaying = false;

/** Where full screen is refused, as in some frames, the presentation fills the window. */
export function enterFullScreen(): void {
  isStaying = false;
  document.documentElement.requestFullscreen?.().catch(() => undefined);
}

export function leaveFullScreen(): void {
  isStaying = true;
  if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}

export function toggleFullScreen(): void {
  if (document.fullscreenElement) leaveFullScreen();
  else enterFullScreen();
}

/** In full screen the browser keeps Escape to itself, so only its effect can be seen. */
export function onEscapeFromFullScreen(listener: () => void): () => void {
  const check = (): void => {
    if (!document.fullscreenElement && !isStaying) listener();
  };
  document.addEventListener('fullscreenchange', check);
  return () => document.removeEventListener('fullscreenchange', check);
}
