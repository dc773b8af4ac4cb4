import { Button } from '../../../ui/button.tsx';
import './tutorial.css';
import { type ReactElement, useEffect } from 'react';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { showGallery } from '../gallery/gallery-store.ts';
import { TASK_WORDS, TASKS, type TutorialTask } from './tasks.ts';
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
      <Button look="primary" onClick={startTutorial}>
        Take the two-minute tutorial
      </Button>
      <Button onClick={stopOffering}>No thanks</Button>
    </section>
  );
}

function Coach({ task }: { task: TutorialTask }): ReactElement {
  useEffect(() => {
    // The stylesheet rings what the task speaks of.
    document.documentElement.dataset.tutorial = task;
    return () => void delete document.documentElement.dataset.tutorial;
  }, [task]);
  useEffect(() => {
    // A frame later, so that it follows the fit that opening a scenario brings.
    const frame = requestAnimationFrame(() => canvasApi.centreOn(ROOM_FOR_GENERATOR, ZOOM));
    return () => cancelAnimationFrame(frame);
  }, []);
  const number = (TASKS as readonly TutorialTask[]).indexOf(task) + 1;
  const showLessons = (): void => {
    endTutorial();
    showGallery();
  };
  return (
    <section className="tutorial" aria-label="Tutorial" data-task={task}>
      <div aria-live="polite">
        <h2>
          {TASK_WORDS[task].title}
          {number > 0 && <span className="muted">{` ${number} of ${TASKS.length}`}</span>}
        </h2>
        <p>{TASK_WORDS[task].text}</p>
      </div>
      {task === 'done' && (
        <Button look="primary" onClick={showLessons}>
          See the lessons
        </Button>
      )}
      <Button look="outlined" onClick={endTutorial}>
        {task === 'done' ? 'Finish' : 'Skip'}
      </Button>
    </section>
  );
}

export function Tutorial(): ReactElement {
  const task = useTutorial((tutorial) => tutorial.task);
  const opened = useDocument((state) => state.opened);
  return task ? <Coach key={opened} task={task} /> : <Offer />;
}
