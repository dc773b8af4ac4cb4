import { isTextField } from '../ui/commit-typing.ts';
import { isEnabled, runCommand } from './command.ts';
import { COMMANDS } from './commands.ts';
import { shortcutOf } from './key-names.ts';

const HISTORY_KEYS = ['Mod+Z', 'Mod+Shift+Z', 'Mod+Y'];
/** Left alone, these raise the document's copy, cut and paste events. */
const CLIPBOARD_KEYS = ['Mod+C', 'Mod+X', 'Mod+V'];

/** Whether the focused control has its own use for a key. */
function belongsTo(target: Element, shortcut: string): boolean {
  if (isTextField(target)) {
    // A field that holds no half-typed text has nothing of its own to undo.
    if (HISTORY_KEYS.includes(shortcut)) return target.dataset.settled !== 'true';
    return !shortcut.startsWith('Mod+') || shortcut === 'Mod+A';
  }
  if (target.closest('select, .popover')) return !shortcut.startsWith('Mod+');
  return shortcut === 'Space' && target.matches('button, summary, input') && reachedByKeyboard;
}

/** Space presses a button only for someone who tabbed to it. After a click, it still runs and pauses. */
let reachedByKeyboard = false;

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Tab') reachedByKeyboard = true;
  if (event.defaultPrevented || event.isComposing || document.querySelector('dialog[open]')) return;
  const shortcut = shortcutOf(event);
  if (CLIPBOARD_KEYS.includes(shortcut)) return;
  if (event.target instanceof Element && belongsTo(event.target, shortcut)) return;
  const bound = COMMANDS.filter(({ shortcuts }) => shortcuts?.includes(shortcut));
  if (bound.length === 0) return;
  event.preventDefault();
  const command = bound.find(isEnabled);
  if (command && !(event.repeat && shortcut === 'Space')) runCommand(command);
}

export function listenForShortcuts(): void {
  window.addEventListener('keydown', onKeyDown);
  window.addEventListener(
    'pointerdown',
    () => {
      reachedByKeyboard = false;
    },
    { capture: true },
  );
}
