import { registryOptions } from '../../../../state/registry.ts';
import { Button } from '../../../../ui/button.tsx';
import './authoring.css';
import { Plus } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { TICKS_PER_SECOND } from '../../../../../core/base/medium.ts';
import { setTopLevel } from '../../../../../core/editing/edits.ts';
import { goalAs } from '../../../../../core/teaching/authoring.ts';
import { TextBox } from '../../../../forms/text-box.tsx';
import { applyEdit } from '../../../../state/document/apply-edit.ts';
import { useDocument } from '../../../../state/document/document-store.ts';
import { useSelection } from '../../../../state/selection-store.ts';
import { GoalForm } from './goal-form.tsx';
import { replacing, reviseLesson } from './lesson-edits.ts';
import { LessonWarnings } from './lesson-warnings.tsx';
import { LocksForm } from './locks-form.tsx';
import { StockForm } from './stock-form.tsx';

interface ProseProps {
  readonly label: string;
  readonly text?: string;
  readonly placeholder?: string;
  readonly oneLine?: boolean;
  /** Blank text comes as undefined. */
  readonly commit: (text?: string) => string | undefined;
}

function Prose({ label, text = '', placeholder, oneLine, commit }: ProseProps): ReactElement {
  const id = useId();
  return (
    <div className="field-stack">
      <label htmlFor={id}>{label}</label>
      <TextBox
        id={id}
        multiline={!oneLine}
        text={text}
        placeholder={placeholder}
        commit={(typed) => commit(typed.trim() || undefined)}
      />
    </div>
  );
}

/** Where a teacher writes the lesson. The factory on the canvas is its start. */
export function LessonForm(): ReactElement {
  const scenario = useDocument((state) => state.scenario);
  const [selected] = useSelection((selection) => selection.nodes);
  const { task, goals = [], hints = [], closing } = scenario.lesson ?? {};
  const defaultNode = selected ?? scenario.nodes.at(-1)?.id;
  const addGoal = (): void => {
    const blank = { type: 'no-overload', by: 60 * TICKS_PER_SECOND } as const;
    reviseLesson('Add Goal', () => ({ goals: [...goals, defaultNode ? goalAs('works', blank, defaultNode) : blank] }));
  };
  // There is always one more box, for the next hint.
  const hintBoxes = [...hints, ''].map((text, index) => ({ text, index }));
  return (
    <aside className="lesson-form" aria-label="Lesson editor">
      <div>
        <section>
          <Prose
            label="Title"
            oneLine
            text={scenario.name}
            commit={(name) =>
              applyEdit('Change name', (now) => setTopLevel(now, { name: name ?? null }, registryOptions))
            }
          />
          <Prose
            label="Task"
            text={task}
            placeholder="What is wrong, and what should the student do?"
            commit={(text) => reviseLesson('Change Task', () => ({ task: text }))}
          />
        </section>
        <section aria-label="Goals">
          <h2 className="eyebrow">Goals</h2>
          {goals
            .map((goal, index) => ({ goal, index }))
            .map(({ goal, index }) => (
              <GoalForm key={index} goal={goal} index={index} defaultNode={defaultNode} />
            ))}
          <Button look="small outlined" onClick={addGoal} icon={Plus}>
            Add goal
          </Button>
        </section>
        <LocksForm scenario={scenario} />
        <StockForm scenario={scenario} />
        <section aria-label="Hints and closing">
          <h2 className="eyebrow">Hints and closing</h2>
          {hintBoxes.map(({ text, index }) => (
            <Prose
              key={index}
              label={`Hint ${index + 1}`}
              text={text}
              placeholder="Given one at a time, the gentlest first"
              commit={(hint) => reviseLesson('Change Hint', () => ({ hints: replacing(hints, index, hint) }))}
            />
          ))}
          <Prose
            label="Closing words"
            text={closing}
            placeholder="Shown on passing: what was learnt?"
            commit={(text) => reviseLesson('Change Closing Words', () => ({ closing: text }))}
          />
        </section>
      </div>
      <LessonWarnings scenario={scenario} />
    </aside>
  );
}
