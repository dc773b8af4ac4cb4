import { create } from 'zustand';

export interface Toast {
  readonly key: number;
  readonly message: string;
  readonly tone: 'info' | 'warning';
}

const MAX_SHOWN = 3;
let nextKey = 0;

export const useToasts = create<{ readonly toasts: readonly Toast[] }>(() => ({ toasts: [] }));

/** A passing message. Saying the same thing again, alone or with more, replaces it. */
export function toast(message: string, tone: Toast['tone'] = 'info'): void {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((old) => !message.includes(old.message)), { key: nextKey++, message, tone }].slice(
      -MAX_SHOWN,
    ),
  }));
}

export function dismissToast(key: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((old) => old.key !== key) }));
}
