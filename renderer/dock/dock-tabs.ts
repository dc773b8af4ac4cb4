import { ListChecks, type LucideIcon, Scale } from 'lucide-react';
import type { ComponentType } from 'react';
import { usePreferences } from '../ui/preferences.ts';
import { ChecksPanel } from './checks-panel.tsx';
import { LedgerPanel } from './ledger-panel.tsx';

interface DockTab {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  /** Mounted only while its tab is open, so a folded dock costs nothing. */
  readonly Panel: ComponentType;
}

/** Left to right. Each also gets an entry in the View menu. */
export const DOCK_TABS: readonly DockTab[] = [
  { id: 'ledger', label: 'Ledger', icon: Scale, Panel: LedgerPanel },
  { id: 'checks', label: 'Checks', icon: ListChecks, Panel: ChecksPanel },
];

/** Opens a tab, or folds the dock if that tab is open. */
export function toggleDockTab(id: string): void {
  usePreferences.setState(({ dockTab }) => ({ dockTab: dockTab === id ? null : id }));
}
