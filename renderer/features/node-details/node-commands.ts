import { Eraser, Monitor, Replace, RotateCw, Truck } from 'lucide-react';
import { resetParts } from '../../../core/editing/edits/renew.ts';
import type { ScenarioNode } from '../../../core/model/scenario.ts';
import type { Command } from '../../commands/command.ts';
import { applyEdit } from '../../state/document/apply-edit.ts';
import { withIds } from '../../state/document/by-id.ts';
import { currentScenario } from '../../state/document/document-store.ts';
import { registryOptions } from '../../state/registry.ts';
import { useSelection } from '../../state/selection-store.ts';
import { addCartOnRoute, stationsAmong } from './add-route.ts';
import { useReplacing } from './attachments/replace-dialog.tsx';
import { hasScreen, openComputer } from './computer/computer-store.ts';
import { useFirstCommand } from './intake/use-first.tsx';
import { hasSides, rotateNodes } from './sides/rotate.ts';

const NODES = { menu: 'Edit', group: 'nodes' } as const;

/** In the order in which they were selected. */
function selectedNodes(): ScenarioNode[] {
  return withIds(currentScenario().nodes, useSelection.getState().nodes);
}

export const rotateCommand: Command = {
  ...NODES,
  id: 'rotate',
  label: 'Rotate',
  icon: RotateCw,
  shortcuts: ['R'],
  enabled: () => selectedNodes().some(hasSides),
  run: () => applyEdit('Rotate', (scenario) => rotateNodes(scenario, selectedNodes())),
};
export const resetToDefaultsCommand: Command = {
  ...NODES,
  id: 'reset-to-defaults',
  teacherOnly: true,
  label: 'Reset to Defaults',
  icon: Eraser,
  enabled: () => useSelection.getState().nodes.size + useSelection.getState().links.size > 0,
  run: () =>
    applyEdit('Reset to Defaults', (scenario) => resetParts(scenario, useSelection.getState(), registryOptions)),
};
export const replaceKindCommand: Command = {
  ...NODES,
  id: 'replace-kind',
  teacherOnly: true,
  label: 'Replace…',
  icon: Replace,
  enabled: () => useSelection.getState().nodes.size > 0,
  run: () => useReplacing.setState({ ids: [...useSelection.getState().nodes] }),
};
export const addCartCommand: Command = {
  ...NODES,
  id: 'add-cart',
  label: 'Add a Cart on This Route',
  icon: Truck,
  enabled: () => stationsAmong(selectedNodes()).length > 1,
  run: () => addCartOnRoute(stationsAmong(selectedNodes())),
};
export const openComputerCommand: Command = {
  ...NODES,
  id: 'open-computer',
  label: 'Show Screen',
  icon: Monitor,
  enabled: () => selectedNodes().some(hasScreen),
  run() {
    for (const { id } of selectedNodes().filter(hasScreen)) openComputer(id);
  },
};

export const NODE_COMMANDS: readonly Command[] = [
  rotateCommand,
  replaceKindCommand,
  resetToDefaultsCommand,
  addCartCommand,
  openComputerCommand,
  useFirstCommand,
];
