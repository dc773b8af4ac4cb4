export type Move = 'next' | 'back' | 'restart' | 'toggle';

const MOVES = new Map<string, Move>([
  ...['ArrowRight', 'ArrowDown', 'PageDown', ' ', 'Enter'].map((key) => [key, 'next'] as const),
  ...['ArrowLeft', 'ArrowUp', 'PageUp', 'Backspace'].map((key) => [key, 'back'] as const),
  ['r', 'restart'],
  ['p', 'toggle'],
]);

/** A control that was tabbed to keeps its own keys, but never a clicker's. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (target instanceof HTMLInputElement && key.startsWith('Arrow')) return true;
  return target instanceof HTMLButtonElement && (key === ' ' || key === 'Enter');
}

/** Keeps keys, pastes and drops from the editor beneath. `others` are by key, letters in lower case. */
export function captureKeys(move: (move: Move) => void, others: ReadonlyMap<string, () => void>): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const press = (event: KeyboardEvent): void => {
    if (document.querySelector('dialog:modal')) return;
    event.stopPropagation();
    if (event.ctrlKey || event.metaKey || event.altKey || belongsToControl(event)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const [asked, other] = [MOVES.get(key), others.get(key)];
    // Many clickers have a button that sends F5, which would reload the page.
    if (asked || other || key === 'F5') event.preventDefault();
    if (event.repeat) return;
    if (asked) move(asked);
    other?.();
  };
  const swallow = (event: Event): void => {
    event.stopPropagation();
    event.preventDefault();
  };
  window.addEventListener('keydown', press, options);
  for (const type of ['cut', 'paste', 'dragover', 'drop']) window.addEventListener(type, swallow, options);
  return () => listening.abort();
}
