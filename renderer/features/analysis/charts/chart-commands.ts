import { FileSpreadsheet, GitCompareArrows } from 'lucide-react';
import { exportCsv, keepBaseline } from './chart-actions.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import type { Command } from '../../../commands/command.ts';

export const CHART_COMMANDS: readonly Command[] = [
  {
    id: 'export-csv',
    label: 'Export Charts as CSV…',
    menu: 'File',
    group: 'export',
    icon: FileSpreadsheet,
    enabled: () => Boolean(currentScenario().pins?.length),
    run: exportCsv,
  },
];

export const baselineCommand: Command = {
  id: 'keep-baseline',
  label: 'Keep as Baseline',
  menu: 'Run',
  group: 'baseline',
  icon: GitCompareArrows,
  run: keepBaseline,
};
