import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Position } from '../../../../core/model/scenario.ts';

export type PalettePage = 'commands' | 'find' | 'add' | 'add-linked' | 'link' | 'rename' | 'shortcuts';

/** `at` is where on the canvas a context menu asked for the page. */
export const usePalette = create<{ readonly page?: PalettePage; readonly at?: Position }>(() => ({}));

/** Takes effect at once, so that the very next key lands in the page, or back where the focus was. */
export function showPalette(page: PalettePage | undefined, at?: Position): void {
  flushSync(() => usePalette.setState({ page, at }));
}

export function closePalette(): void {
  showPalette(undefined);
}
