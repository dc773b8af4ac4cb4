import { Circle, CircleCheck, CircleX, Eye } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { describeGoal } from '../../../../core/teaching/goal-words.ts';
import type { GoalResult } from '../../../../core/teaching/goals.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { registryOptions } from '../../../state/registry.ts';
import { sendToRun } from '../../../state/run/live-store.ts';
import { select } from '../../../state/selection-store.ts';
import { Button } from '../../../ui/button.tsx';

type Miss = NonNullable<GoalResult['miss']>;

const STANDINGS = {
  open: { icon: Circle, words: 'Not checked' },
  met: { icon: CircleCheck, words: 'Met' },
  missed: { icon: CircleX, words: 'Missed' },
} as const;

/** The run on screen may hold clicks and edits made along the way, which the check's run did not, so it starts anew. */
function showMiss({ tick, node, link }: Miss): void {
  sendToRun({ type: 'reset' });
  sendToRun({ type: 'seek', tick });
  select({ nodes: node === undefined ? [] : [node], links: link === undefined ? [] : [link] });
  if (node !== undefined) canvasApi.reveal([node]);
}

interface Props {
  readonly start: Scenario;
  readonly results?: readonly GoalResult[];
  /** The answer has changed since these results. */
  readonly stale: boolean;
}

export function GoalList({ start, results, stale }: Props): ReactElement {
  const goals = (start.lesson?.goals ?? []).map((goal, index) => ({
    goal,
    number: index + 1,
    result: results?.[index],
  }));
  return (
    <ul className="goal-list" aria-label="Goals">
      {goals.map(({ goal, number, result }) => {
        const miss = result?.miss;
        const standing = !result || stale ? 'open' : miss ? 'missed' : 'met';
        const { icon: Icon, words } = STANDINGS[standing];
        return (
          <li key={number} data-standing={standing}>
            <Icon size={18} role="img" aria-label={words} />
            <div>
              <p className="goal-text">{describeGoal(goal, start, registryOptions)}</p>
              {miss && (
                <div className="goal-miss">
                  <p>
                    {stale && 'Last check: '}
                    {miss.text}
                  </p>
                  {miss.why && <p className="muted">{miss.why}</p>}
                  {!stale && (
                    <Button look="small outlined" onClick={() => showMiss(miss)} icon={Eye}>
                      Show me
                    </Button>
                  )}
                </div>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
