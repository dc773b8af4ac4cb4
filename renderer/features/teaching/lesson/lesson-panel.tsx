import { Library } from '../../../library/library.tsx';
import { Button } from '../../../ui/button.tsx';
import './lesson.css';
import { useSelector } from '@xstate/react';
import { GraduationCap, Lightbulb, RotateCcw } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Scenario } from '../../../../core/model/scenario.ts';
import type { Mark } from '../../../../core/teaching/mark.ts';
import { commitTyping } from '../../../host/commit-typing.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { SaveAnswerButton } from './answer-form.tsx';
import { GoalList } from './goal-list.tsx';
import { type LessonActor, startOver, useLessonActor } from './lesson-actor.ts';
import { PartList } from './part-list.tsx';

interface Props {
  /** Writes the answer, which by then has the student's name. */
  readonly saveAnswer: (answer: Scenario) => void;
  /** Goes above the title. */
  readonly banner?: ReactNode;
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function Verdict({ mark, closing }: { mark: Mark; closing?: string }): ReactElement {
  const met = mark.goals.filter(({ miss }) => !miss).length;
  const tally = mark.goals.length > 1 ? `: ${met} of ${mark.goals.length} goals met` : '';
  return (
    <div ref={bringIntoView} className="lesson-verdict" data-passed={mark.passed}>
      <strong>{mark.passed ? 'Solved!' : `Not yet${tally}`}</strong>
      {mark.passed && closing && <p>{closing}</p>}
      {!mark.passed && mark.breaches.length === 0 && <p>Make a change, and check again.</p>}
      {mark.breaches.map((breach) => (
        <p key={breach}>{breach}</p>
      ))}
    </div>
  );
}

function RunningLesson({ actor, saveAnswer, banner }: Props & { actor: LessonActor }): ReactElement {
  const { value: state, context } = useSelector(actor, (snapshot) => snapshot);
  const { start, mark, hintsShown } = context;
  const { task, hints = [], closing, parts } = start.lesson ?? {};
  const isMarked = state === 'passed' || state === 'missed';
  const shown = hints.slice(0, hintsShown).map((text, index) => ({ text, number: index + 1 }));
  const check = (): void => {
    commitTyping();
    actor.send({ type: state === 'checking' ? 'cancel' : 'check' });
  };
  return (
    <aside className="lesson-column" aria-label="Lesson" data-state={state}>
      {banner}
      <header className="lesson-head">
        <GraduationCap size={18} aria-hidden />
        <h2>{start.name || 'Lesson'}</h2>
        <IconButton icon={RotateCcw} label="Start over" onClick={startOver} />
      </header>
      <ScrollArea className="lesson-body" label="Task">
        {task && <p className="lesson-task">{task}</p>}
        <h3 className="eyebrow">Goals</h3>
        <GoalList start={start} results={mark?.goals} stale={!isMarked} />
        <div role="status">{isMarked && mark && <Verdict mark={mark} closing={closing} />}</div>
        <ol className="lesson-hints" aria-label="Hints" aria-live="polite">
          {state !== 'passed' &&
            shown.map(({ text, number }) => (
              <li key={number} ref={bringIntoView}>
                <Lightbulb size={15} aria-hidden />
                {text}
              </li>
            ))}
        </ol>
        {state !== 'passed' && hintsShown < hints.length && (
          <Button look="small outlined" onClick={() => actor.send({ type: 'hint' })} icon={Lightbulb}>
            Show hint {hintsShown + 1} of {hints.length}
          </Button>
        )}
      </ScrollArea>
      <PartList start={start} />
      {!parts && <Library />}
      <footer className="lesson-foot">
        <button type="button" className={`button ${state === 'passed' ? 'outlined' : 'primary'}`} onClick={check}>
          {state === 'checking' ? 'Stop checking' : 'Check my answer'}
        </button>
        <SaveAnswerButton save={saveAnswer} isNext={state === 'passed'} />
      </footer>
    </aside>
  );
}

/** The student's column. It shows nothing unless the document is an answer, and `followLessons` has been called. */
export function LessonPanel(props: Props): ReactElement | null {
  const actor = useLessonActor((state) => state.actor);
  return actor ? <RunningLesson actor={actor} {...props} /> : null;
}
