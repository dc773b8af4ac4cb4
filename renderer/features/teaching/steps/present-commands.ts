import { Presentation } from 'lucide-react';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { resumeView } from '../../../canvas/use-view.ts';
import type { Command } from '../../../commands/command.ts';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { select, useSelection } from '../../../state/selection-store.ts';
import { startShow, useShow } from '../present/show-store.ts';
import { useOpenStep } from './step-edits.ts';

/** Presents from a step, and afterwards gives the editor its view and selection back. */
export function present(from: number): void {
  const [{ view }, selection, { opened }] = [useCanvas.getState(), useSelection.getState(), useDocument.getState()];
  select({});
  startShow(from);
  const stop = useShow.subscribe(() => {
    stop();
    if (useDocument.getState().opened !== opened) return;
    select(selection);
    resumeView(view);
  });
}

const presentCommand: Command = {
  id: 'present',
  label: 'Present',
  menu: 'Run',
  group: 'present',
  icon: Presentation,
  shortcuts: ['F5'],
  enabled: () => currentScenario().nodes.length > 0,
  run: () => present(0),
};

export const PRESENT_COMMANDS: readonly Command[] = [
  presentCommand,
  {
    id: 'present-from-step',
    label: 'Present from This Step',
    menu: 'Run',
    group: 'present',
    shortcuts: ['Shift+F5'],
    enabled: () => Boolean(currentScenario().steps?.length),
    run() {
      const { open } = useOpenStep.getState();
      present(open === 'controls' ? 0 : open);
    },
  },
];
