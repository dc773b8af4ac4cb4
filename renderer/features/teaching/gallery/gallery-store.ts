import { create } from 'zustand';

export const useGallery = create<{ readonly open: boolean }>(() => ({ open: false }));

export function showGallery(): void {
  useGallery.setState({ open: true });
}

export function hideGallery(): void {
  useGallery.setState({ open: false });
}
