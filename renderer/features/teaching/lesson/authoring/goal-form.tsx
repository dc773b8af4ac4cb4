import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useId } from 'react';
import { patched } from '../../../../../core/base/plain-data.ts';
import { readFluidAmount, readWhole } from '../../../../../core/base/typed-number.ts';
import type { Goal } from '../../../../../core/model/lesson.ts';
import { goalAs } from '../../../../../core/teaching/authoring.ts';
import { formatTime, readTime } from '../../../../../core/teaching/goal-time.ts';
import { useRefusal } from '../../../../forms/field-row.tsx';
import { PickControl } from '../../../../forms/picker.tsx';
import { TextBox } from '../../../../forms/text-box.tsx';
import { useCatalog } from '../../../../state/document/use-catalog.ts';
import { IconButton } from '../../../../ui/icon-button.tsx';
import { RefusalMessage } from '../../../../ui/refusal-message.tsx';
import { replacing, reviseLesson } from './lesson-edits.ts';
import { WordSelect } from './word-select.tsx';

const VERBS: Record<Goal['type'], string> = {
  works: 'Keep',
  'no-overload': 'Overload nothing',
  holds: 'Get',
  made: 'Make',
  used: 'Use',
  lost: 'Lose',
};
const BOUNDS = { least: 'at least', most: 'at most', exactly: 'exactly', between: 'between' };
const MEASURES = { item: 'of item', fluid: 'B of fluid', energy: 'energy', heat: 'heat' };
const FIRST_PICKS = { item: 'iron_ingot', fluid: 'water', energy: 'energy', heat: 'heat' };

/** Changes some of the goal's keys, or is handed the reason why what was typed cannot be used. */
type Change = (change: Partial<Goal> | string) => string | undefined;

interface WordProps {
  readonly goal: Goal;
  readonly change: Change;
}

/** A control within the sentence. Its label is only spoken. */
function Word({
  label,
  wide,
  children,
}: {
  label: string;
  wide?: boolean;
  children: (id: string) => ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <span className="goal-word" data-wide={wide}>
      <label htmlFor={id}>{label}</label>
      {children(id)}
    </span>
  );
}

function Time({ goal, change, end }: WordProps & { end: 'from' | 'by' }): ReactElement {
  const commit = (text: string): string | undefined => {
    const read = readTime(end === 'from' && text.trim() === '' ? '0' : text);
    if (!read.ok) return change(`${read.reason}; type a time such as 0:30 or 1min`);
    return change({ [end]: end === 'from' && read.value === 0 ? undefined : read.value });
  };
  return (
    <Word label={end === 'from' ? 'From' : 'By'}>
      {(id) => <TextBox id={id} text={formatTime(goal[end] ?? 0)} commit={commit} />}
    </Word>
  );
}

function Pick({ goal, change, type }: WordProps & { type: 'node' | 'item' | 'fluid' }): ReactElement {
  const [key, label] = type === 'node' ? (['node', 'Node'] as const) : (['resource', 'Resource'] as const);
  return (
    <Word label={label} wide>
      {(id) => (
        <PickControl
          id={id}
          field={{ type, label }}
          value={goal[key]}
          invalid={false}
          commit={(to) => change({ [key]: to })}
        />
      )}
    </Word>
  );
}

function Amounts({ goal, change }: WordProps): ReactElement {
  const { atLeast, atMost, resource = 'energy' } = goal;
  const isFluid = Boolean(useCatalog().fluid(resource));
  const measure = resource === 'energy' || resource === 'heat' ? resource : isFluid ? 'fluid' : 'item';
  const oneSided = atMost === undefined ? 'least' : atLeast === undefined ? 'most' : undefined;
  const bound = oneSided ?? (atLeast === atMost ? 'exactly' : 'between');
  const amount = atLeast ?? atMost ?? 1;
  const boundedBy = (next: keyof typeof BOUNDS, figure: Goal['atLeast']): Partial<Goal> => ({
    atLeast: next === 'most' ? undefined : next === 'between' ? 0 : figure,
    atMost: next === 'least' ? undefined : next === 'between' ? figure || 1 : figure,
  });
  const box = (
    label: string,
    figure: Goal['atLeast'],
    set: (typed: Goal['atLeast']) => Partial<Goal>,
  ): ReactElement => {
    const commit = (text: string): string | undefined => {
      const read = isFluid ? readFluidAmount(text) : readWhole(text);
      return change(read.ok ? set(typeof read.value === 'number' ? read.value : text.trim()) : read.reason);
    };
    return <Word label={label}>{(id) => <TextBox id={id} text={String(figure)} commit={commit} />}</Word>;
  };
  return (
    <>
      <WordSelect
        label="Bound"
        words={BOUNDS}
        value={bound}
        choose={(next) => change(boundedBy(next, atMost ?? amount))}
      />
      {box('Amount', amount, (typed) => (bound === 'between' ? { atLeast: typed } : boundedBy(bound, typed)))}
      {bound === 'between' && <>and {box('Upper amount', atMost, (typed) => ({ atMost: typed }))}</>}
      <WordSelect
        label="Measure"
        words={MEASURES}
        value={measure}
        choose={(next) => change({ resource: FIRST_PICKS[next] })}
      />
      {(measure === 'item' || measure === 'fluid') && <Pick goal={goal} change={change} type={measure} />}
    </>
  );
}

/** A goal as a sentence, whose words are its controls. */
export function GoalForm({
  goal,
  index,
  defaultNode,
}: {
  goal: Goal;
  index: number;
  defaultNode?: string;
}): ReactElement {
  const store = (next?: Goal): string | undefined =>
    reviseLesson(next ? 'Change Goal' : 'Remove Goal', ({ goals }) => ({ goals: replacing(goals, index, next) }));
  const [refusal, attempt] = useRefusal(goal, (next) => (typeof next === 'string' ? next : store(next as Goal)));
  const change: Change = (keys) => attempt(typeof keys === 'string' ? keys : patched(goal, keys));
  const words = { goal, change };
  const isWatched = goal.type === 'works' || goal.type === 'no-overload';
  return (
    <fieldset className="author-card" aria-label={`Goal ${index + 1}`}>
      <IconButton small icon={X} label={`Remove goal ${index + 1}`} onClick={() => store()} />
      <div className="goal-sentence">
        <WordSelect
          label="Goal"
          words={VERBS}
          value={goal.type}
          choose={(type) => attempt(goalAs(type, goal, defaultNode))}
        />
        {!isWatched && <Amounts {...words} />}
        {goal.type === 'works' && (
          <>
            <Pick {...words} type="node" /> working
          </>
        )}
        {goal.type === 'holds' && (
          <span>
            to <Pick {...words} type="node" />
          </span>
        )}
        <span>
          {isWatched && (
            <>
              from <Time {...words} end="from" />
            </>
          )}
          {isWatched ? 'to' : 'by'} <Time {...words} end="by" />
        </span>
      </div>
      <Word label="In your own words" wide>
        {(id) => (
          <TextBox
            id={id}
            text={goal.text ?? ''}
            placeholder="In your own words (optional)"
            commit={(text) => change({ text: text.trim() || undefined })}
          />
        )}
      </Word>
      <RefusalMessage reason={refusal} />
    </fieldset>
  );
}
