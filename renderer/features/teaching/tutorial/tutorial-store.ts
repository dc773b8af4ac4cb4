import { create } from 'zustand';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { openCopy } from '../../../state/document/file-actions.ts';
import { useAsking } from '../../analysis/explain/lit-path.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { nodeStatus, onReadings } from '../../../state/run/readings.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { LAMP, type Stage, stageOf, tutorialScenario } from './tasks.ts';

const START = tutorialScenario();

/** Without a stage, no tutorial is under way. */
export const useTutorial = create<{ readonly stage?: Stage; readonly hasAsked: boolean }>(() => ({ hasAsked: false }));

/** It begins once its scenario is open, which the question about unsaved changes may prevent. */
export function startTutorial(): void {
  openCopy(START);
}

export function endTutorial(): void {
  useTutorial.setState({ stage: undefined });
}

export function stopOffering(): void {
  usePreferences.setState({ tutorialAnswered: true });
}

function follow(): void {
  const before = useTutorial.getState();
  if (before.stage === undefined || before.stage === 'done') return;
  // Selecting the lamp shows the same answer, and is the keyboard's way to it.
  const isAsking = useAsking.getState().asked || useSelection.getState().nodes.has(LAMP);
  const hasAsked = before.hasAsked || (before.stage === 'why' && isAsking);
  const { tick } = useLive.getState();
  const stage = stageOf({ scenario: currentScenario(), tick, hasAsked, isLit: nodeStatus(LAMP) === 'working' });
  if (stage !== before.stage) useTutorial.setState({ stage, hasAsked });
}

useDocument.subscribe(({ opened, scenario }, before) => {
  if (opened === before.opened) follow();
  else if (scenario !== START) endTutorial();
  else {
    usePreferences.setState({ libraryOpen: true, inspectorOpen: true, tutorialAnswered: true });
    useTutorial.setState({ stage: 'place', hasAsked: false });
  }
});
for (const store of [useAsking, useSelection, useLive]) store.subscribe(follow);
onReadings(follow);
