import { LayoutGrid } from 'lucide-react';
import { create } from 'zustand';
import type { Command } from '../../../commands/command.ts';

export const useGallery = create<{ readonly open: boolean }>(() => ({ open: false }));

export function showGallery(): void {
  useGallery.setState({ open: true });
}

export function hideGallery(): void {
  useGallery.setState({ open: false });
}

export const examplesCommand: Command = {
  id: 'examples',
  menu: 'File',
  group: 'open',
  label: 'Examples',
  icon: LayoutGrid,
  run: showGallery,
};
