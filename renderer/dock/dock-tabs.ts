import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Command } from '../commands/command.ts';
import { usePreferences } from '../state/preferences.ts';
import { slotsOf } from '../ui/slots.tsx';

interface DockTab {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly teacherOnly?: boolean;
  /** Mounted only while its tab is open, so a folded dock costs nothing. */
  readonly Panel: ComponentType;
  /** Shown after the label, whether or not the tab is open. */
  readonly Badge?: ComponentType;
}

export interface DockSlots {
  /** Left to right. */
  readonly dockTabs?: readonly DockTab[];
}

export const dockParts = slotsOf<DockSlots>();

/** Opens a tab, or folds the dock if that tab is open. */
export function toggleDockTab(id: string): void {
  usePreferences.setState(({ dockTab }) => ({ dockTab: dockTab === id ? null : id }));
}

/** A tab's entry in the View menu. */
export function dockCommand({ id, label, teacherOnly }: DockTab): Command {
  const checked = (): boolean => usePreferences.getState().dockTab === id;
  return { id: `dock-${id}`, menu: 'View', group: 'panels', label, teacherOnly, checked, run: () => toggleDockTab(id) };
}
