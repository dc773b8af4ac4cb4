import type { Position } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { isTextField } from '../../../host/commit-typing.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { copySelection, cutSelection, pasteText } from './clipboard.ts';

const MIDDLE_BUTTON = 1;

/** In the window, while it is over the canvas or a menu that was opened there. */
let pointer: Position | undefined;

function followPointer({ target, clientX: x, clientY: y }: PointerEvent): void {
  if (!(target instanceof Element) || target.closest('.popover')) return;
  pointer = target.closest('.canvas') ? { x, y } : undefined;
}

function isForCanvas(): boolean {
  return !isTextField(document.activeElement) && !document.querySelector('dialog[open]');
}

function giving(take: () => string): (event: ClipboardEvent) => void {
  return (event) => {
    if (!isForCanvas() || getSelection()?.toString() || useSelection.getState().nodes.size === 0) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', take());
  };
}

function onPaste(event: ClipboardEvent): void {
  if (!isForCanvas()) return;
  event.preventDefault();
  const centre = pointer ? canvasApi.toFlowPosition(pointer) : canvasApi.centre();
  pasteText(event.clipboardData?.getData('text/plain') ?? '', centre);
}

/** The document's own events need no permission. Text fields and selected text keep their use of them. */
export function listenForClipboard(): void {
  document.addEventListener('copy', giving(copySelection));
  document.addEventListener('cut', giving(cutSelection));
  document.addEventListener('paste', onPaste);
  window.addEventListener('pointermove', followPointer, true);
  // On Linux the middle button pastes, even at the end of a pan.
  const keepFromPasting = (event: MouseEvent): void => {
    if (event.button === MIDDLE_BUTTON && pointer && !isTextField(event.target)) event.preventDefault();
  };
  window.addEventListener('mouseup', keepFromPasting, true);
  // A click on a card leaves text selected, and that would be copied in its place.
  useSelection.subscribe(() => isForCanvas() && getSelection()?.removeAllRanges());
}
