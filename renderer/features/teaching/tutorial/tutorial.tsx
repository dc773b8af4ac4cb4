import './tutorial.css';
import { type ReactElement, useEffect } from 'react';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { showGallery } from '../gallery/gallery-store.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { STAGE_WORDS, STAGES, type Stage } from './tasks.ts';
import { endTutorial, startTutorial, stopOffering, useTutorial } from './tutorial-store.ts';

/** Left of the lamp, since a click in the library puts a node in the middle of the view. */
const ROOM_FOR_GENERATOR = { x: 160, y: 60 };
const ZOOM = 0.85;

/** It stands by the scenario that the app opened on, and goes once the user sets to work. */
function Offer(): ReactElement | null {
  const isAnswered = usePreferences(({ tutorialAnswered }) => tutorialAnswered);
  const isUntouched = useDocument(
    ({ opened, past, future, scenario }) => opened === 1 && past.length + future.length === 0 && !scenario.lesson,
  );
  if (isAnswered || !isUntouched) return null;
  return (
    <section className="tutorial-offer" aria-label="Welcome">
      New here?
      <button type="button" className="button primary" onClick={startTutorial}>
        Take the two-minute tutorial
      </button>
      <button type="button" className="button" onClick={stopOffering}>
        No thanks
      </button>
    </section>
  );
}

function Coach({ stage }: { stage: Stage }): ReactElement {
  useEffect(() => {
    // The stylesheet rings what the stage speaks of.
    document.documentElement.dataset.tutorial = stage;
    return () => void delete document.documentElement.dataset.tutorial;
  }, [stage]);
  useEffect(() => {
    // A frame later, so that it follows the fit that opening a scenario brings.
    const frame = requestAnimationFrame(() => canvasApi.centreOn(ROOM_FOR_GENERATOR, ZOOM));
    return () => cancelAnimationFrame(frame);
  }, []);
  const number = (STAGES as readonly Stage[]).indexOf(stage) + 1;
  const showLessons = (): void => {
    endTutorial();
    showGallery();
  };
  return (
    <section className="tutorial" aria-label="Tutorial" data-stage={stage}>
      <div aria-live="polite">
        <h2>
          {STAGE_WORDS[stage].title}
          {number > 0 && <span className="muted">{` ${number} of ${STAGES.length}`}</span>}
        </h2>
        <p>{STAGE_WORDS[stage].text}</p>
      </div>
      {stage === 'done' && (
        <button type="button" className="button primary" onClick={showLessons}>
          See the lessons
        </button>
      )}
      <button type="button" className="button outlined" onClick={endTutorial}>
        {stage === 'done' ? 'Finish' : 'Skip'}
      </button>
    </section>
  );
}

export function Tutorial(): ReactElement {
  const stage = useTutorial((tutorial) => tutorial.stage);
  const opened = useDocument((state) => state.opened);
  return stage ? <Coach key={opened} stage={stage} /> : <Offer />;
}
