export function isTextField(element: unknown): element is HTMLInputElement | HTMLTextAreaElement {
  return element instanceof HTMLTextAreaElement || (element instanceof HTMLInputElement && element.type !== 'checkbox');
}

/** Leaves the field that is being typed in, so that its text counts before the selection or the file changes. */
export function commitTyping(): void {
  if (isTextField(document.activeElement)) document.activeElement.blur();
}
