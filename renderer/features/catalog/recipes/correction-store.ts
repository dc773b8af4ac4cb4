import { create } from 'zustand';

/** `type` is the recipe type in the correction form, and is absent while that is closed. */
export const useCorrecting = create<{ readonly type?: string }>(() => ({}));

export function showCorrection(type: string | undefined): void {
  useCorrecting.setState({ type });
}
