import { ChartLine, FileSpreadsheet, GitCompareArrows } from 'lucide-react';
import { currentWire, soleCard } from '../../../canvas/selected-parts.ts';
import type { Command } from '../../../commands/command.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { exportCsv, keepBaseline } from './chart-actions.ts';
import { isPinned, pinSelection } from './pin-selection.ts';

export const CHART_COMMANDS: readonly Command[] = [
  {
    id: 'export-csv',
    label: 'Export Charts as CSV…',
    menu: 'File',
    group: 'charts',
    icon: FileSpreadsheet,
    enabled: () => Boolean(currentScenario().pins?.length),
    run: exportCsv,
  },
  {
    id: 'keep-baseline',
    label: 'Keep as Baseline',
    menu: 'Run',
    group: 'baseline',
    icon: GitCompareArrows,
    run: keepBaseline,
  },
  {
    id: 'pin-chart',
    menu: 'View',
    group: 'pins',
    label: 'Pin Chart',
    icon: ChartLine,
    shortcuts: ['P'],
    enabled: () => Boolean(soleCard() ?? currentWire()),
    checked: isPinned,
    run: pinSelection,
  },
];
