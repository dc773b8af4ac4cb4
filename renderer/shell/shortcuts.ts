import { focusCanvas, isOnCanvas } from '../canvas/focus.ts';
import { isEnabled, runCommand } from '../commands/command.ts';
import { allCommands } from '../commands/commands.ts';
import { shortcutOf } from '../commands/key-names.ts';
import { isTextField } from '../host/commit-typing.ts';

const HISTORY_KEYS = ['Mod+Z', 'Mod+Shift+Z', 'Mod+Y'];
/** Left alone, these raise the document's copy, cut and paste events. */
const CLIPBOARD_KEYS = ['Mod+C', 'Mod+X', 'Mod+V'];
const PANEL_KEYS = ['F6', 'Shift+F6'];

/** Whether the focused control has its own use for a key. */
function belongsTo(target: Element, shortcut: string): boolean {
  if (PANEL_KEYS.includes(shortcut)) return false;
  // On a card or link that is not yet selected, Enter selects it.
  if (shortcut === 'Enter') return !isOnCanvas(target) || target.matches('[data-id]:not(.selected)');
  if (isTextField(target)) {
    // A field that holds no half-typed text has nothing of its own to undo.
    if (HISTORY_KEYS.includes(shortcut)) return target.dataset.settled !== 'true';
    return !shortcut.startsWith('Mod+') || shortcut === 'Mod+A' || shortcut.includes('Arrow');
  }
  if (target.closest('select, .popover')) return !shortcut.startsWith('Mod+');
  return shortcut === 'Space' && target.matches('button, summary, input') && reachedByKeyboard;
}

/** Space presses a button only for someone who tabbed to it. After a click, it still runs and pauses. */
let reachedByKeyboard = false;

/** Whether Escape should lead from a panel back to the canvas. A field that stays in focus has used it itself. */
function leavesPanel(target: Element): boolean {
  if (!target.closest('.top-bar, .library, .timeline, .dock, .inspector')) return false;
  return isTextField(target) ? document.activeElement !== target : reachedByKeyboard;
}

function onKeyDown(event: KeyboardEvent): void {
  if (['Tab', 'F6', 'Enter'].includes(event.key)) reachedByKeyboard = true;
  if (event.defaultPrevented || event.isComposing || document.querySelector('dialog[open]')) return;
  const shortcut = shortcutOf(event);
  if (CLIPBOARD_KEYS.includes(shortcut)) return;
  if (shortcut === 'Escape' && event.target instanceof Element && leavesPanel(event.target)) {
    focusCanvas();
    return;
  }
  if (event.target instanceof Element && belongsTo(event.target, shortcut)) return;
  const bound = allCommands().filter(({ shortcuts }) => shortcuts?.includes(shortcut));
  if (bound.length === 0) return;
  event.preventDefault();
  const command = bound.find(isEnabled);
  if (command && !(event.repeat && shortcut === 'Space')) runCommand(command);
}

/** React Flow would take Enter and every arrow key on a card for itself, so commands hear of those first. */
function onCanvasKeyDown(event: KeyboardEvent): void {
  if (!/^(Enter|Arrow)/.test(event.key) || !(event.target instanceof Element) || !isOnCanvas(event.target)) return;
  onKeyDown(event);
  if (event.defaultPrevented) event.stopPropagation();
}

export function listenForShortcuts(): void {
  window.addEventListener('keydown', onCanvasKeyDown, { capture: true });
  window.addEventListener('keydown', onKeyDown);
  window.addEventListener(
    'pointerdown',
    () => {
      reachedByKeyboard = false;
    },
    { capture: true },
  );
}
