import {
  ChartLine,
  ListChecks,
  type LucideIcon,
  Presentation,
  Scale,
  Split,
  Telescope,
  TriangleAlert,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { ChartsPanel } from '../features/analysis/charts/charts-panel.tsx';
import { ProblemCount, ProblemsPanel } from '../features/analysis/explain/problems-panel.tsx';
import { ForecastPanel } from '../features/analysis/forecast/forecast-panel.tsx';
import { IS_HANDOUT } from '../host/is-handout.ts';
import { EnergyPanel } from '../features/analysis/ledger/energy-panel.tsx';
import { LedgerPanel } from '../features/analysis/ledger/ledger-panel.tsx';
import { StepsPanel } from '../features/teaching/steps/steps-panel.tsx';
import { usePreferences } from '../state/preferences.ts';
import { ChecksPanel } from '../features/analysis/checks/checks-panel.tsx';

interface DockTab {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  /** Mounted only while its tab is open, so a folded dock costs nothing. */
  readonly Panel: ComponentType;
  /** Shown after the label, whether or not the tab is open. */
  readonly Badge?: ComponentType;
}

/** Left to right. Each also gets an entry in the View menu. */
export const DOCK_TABS: readonly DockTab[] = [
  { id: 'problems', label: 'Problems', icon: TriangleAlert, Panel: ProblemsPanel, Badge: ProblemCount },
  { id: 'forecast', label: 'Forecast', icon: Telescope, Panel: ForecastPanel },
  { id: 'charts', label: 'Charts', icon: ChartLine, Panel: ChartsPanel },
  { id: 'ledger', label: 'Ledger', icon: Scale, Panel: LedgerPanel },
  { id: 'energy', label: 'Energy Flow', icon: Split, Panel: EnergyPanel },
  { id: 'checks', label: 'Checks', icon: ListChecks, Panel: ChecksPanel },
  ...(IS_HANDOUT ? [] : [{ id: 'steps', label: 'Steps', icon: Presentation, Panel: StepsPanel }]),
];

/** Opens a tab, or folds the dock if that tab is open. */
export function toggleDockTab(id: string): void {
  usePreferences.setState(({ dockTab }) => ({ dockTab: dockTab === id ? null : id }));
}
