import { create } from 'zustand';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { openCopy } from '../../../state/file/file-actions.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { nodeStatus, onReadings } from '../../../state/run/readings.ts';
import { useSelection, useWhyRequest } from '../../../state/selection-store.ts';
import { LAMP, nextTask, type TutorialTask, tutorialScenario } from './tasks.ts';

const START = tutorialScenario();

/** Without a task, no tutorial is under way. */
export const useTutorial = create<{ readonly task?: TutorialTask; readonly hasAsked: boolean }>(() => ({
  hasAsked: false,
}));

/** It begins once its scenario is open, which the question about unsaved changes may prevent. */
export function startTutorial(): void {
  openCopy(START);
}

export function endTutorial(): void {
  useTutorial.setState({ task: undefined });
}

export function stopOffering(): void {
  usePreferences.setState({ tutorialAnswered: true });
}

function follow(): void {
  const before = useTutorial.getState();
  if (before.task === undefined || before.task === 'done') return;
  // Selecting the lamp shows the same answer, and is the keyboard's way to it.
  const isAsking = useWhyRequest.getState().asked || useSelection.getState().nodes.has(LAMP);
  const hasAsked = before.hasAsked || (before.task === 'why' && isAsking);
  const { tick } = useLive.getState();
  const task = nextTask({ scenario: currentScenario(), tick, hasAsked, isLit: nodeStatus(LAMP) === 'working' });
  if (task !== before.task) useTutorial.setState({ task, hasAsked });
}

useDocument.subscribe(({ opened, scenario }, before) => {
  if (opened === before.opened) follow();
  else if (scenario !== START) endTutorial();
  else {
    usePreferences.setState({ libraryOpen: true, inspectorOpen: true, tutorialAnswered: true });
    useTutorial.setState({ task: 'place', hasAsked: false });
  }
});
for (const store of [useWhyRequest, useSelection, useLive]) store.subscribe(follow);
onReadings(follow);
