import { ChartLine, ListChecks, Scale, Split, Telescope, TriangleAlert } from 'lucide-react';
import type { Feature } from '../feature.ts';
import { CHART_COMMANDS } from './charts/chart-commands.ts';
import { ChartsPanel } from './charts/charts-panel.tsx';
import { LinkPinMenu, NodePinMenu } from './charts/pin-menu.tsx';
import { ChecksPanel } from './checks/checks-panel.tsx';
import { ExplainOverlay } from './explain/explain-overlay.tsx';
import { ProblemCount, ProblemsPanel } from './explain/problems-panel.tsx';
import { utilisationCommand } from './explain/utilisation-command.ts';
import { WhyButton } from './explain/why-button.tsx';
import { WhySection } from './explain/why-section.tsx';
import { ForecastPanel } from './forecast/forecast-panel.tsx';
import { EnergyPanel } from './ledger/energy-panel.tsx';
import { LedgerPanel } from './ledger/ledger-panel.tsx';
import { sizingCommand } from './sizing/sizing-command.ts';
import { SizingWindow } from './sizing/sizing-window.tsx';

/** Understanding a run: causes, forecasts, charts, the ledger, checks and sizing. */
export const analysis: Feature = {
  commands: [...CHART_COMMANDS, sizingCommand, utilisationCommand],
  dockTabs: [
    { id: 'problems', label: 'Problems', icon: TriangleAlert, Panel: ProblemsPanel, Badge: ProblemCount },
    { id: 'forecast', label: 'Forecast', icon: Telescope, Panel: ForecastPanel },
    { id: 'charts', label: 'Charts', icon: ChartLine, Panel: ChartsPanel },
    { id: 'ledger', label: 'Ledger', icon: Scale, Panel: LedgerPanel },
    { id: 'energy', label: 'Energy Flow', icon: Split, Panel: EnergyPanel },
    { id: 'checks', label: 'Checks', icon: ListChecks, Panel: ChecksPanel },
  ],
  cardTools: [WhyButton],
  canvasOverlays: [ExplainOverlay],
  readingNotes: [WhySection],
  nodeReadingTools: [NodePinMenu],
  linkReadingTools: [LinkPinMenu],
  dialogs: [SizingWindow],
};
