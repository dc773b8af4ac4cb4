import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { centreOf } from '../../../../core/editing/scene/geometry.ts';
import type { ScenarioEvent, SettingChange } from '../../../../core/model/scenario.ts';
import type { Step, StepView } from '../../../../core/model/step.ts';
import { checkStep } from '../../../../core/teaching/presenting/changes.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { ChangeForm } from '../../../forms/change-form.tsx';
import { draftEvent } from '../../../forms/event-drafts.ts';
import { TextBox } from '../../../forms/text-box.tsx';
import { currentScenario } from '../../../state/document/document-store.ts';
import { partName } from '../../../state/document/node-name.ts';
import { registryOptions } from '../../../state/registry.ts';
import { select, useSelection } from '../../../state/selection-store.ts';
import { Button } from '../../../ui/button.tsx';
import { IconButton } from '../../../ui/icon-button.tsx';
import { RunForm } from './run-form.tsx';
import { changeStep, selectedParts, selectedTarget, viewNow } from './step-edits.ts';

interface Props {
  readonly step: Step;
  readonly index: number;
}

function lookAt(area: StepView): void {
  const { width, height } = useCanvas.getState().view;
  canvasApi.centreOn(centreOf(area), Math.min(width / area.width, height / area.height), true);
}

function Words({ step, index, part, label }: Props & { part: 'caption' | 'notes'; label: string }): ReactElement {
  const id = `step-${part}`;
  return (
    <div className="step-words">
      <label htmlFor={id}>{label}</label>
      <TextBox
        multiline
        id={id}
        text={step[part] ?? ''}
        commit={(text) => changeStep(index, part, text.trim() || undefined)}
      />
    </div>
  );
}

/** What a step has taken from the canvas. Its summary shows it there again. */
function Captured({
  step,
  index,
  part,
  label,
}: Props & { part: 'view' | 'highlight' | 'hide'; label: string }): ReactElement {
  const hasSelection = useSelection(({ nodes, links }) => nodes.size + links.size > 0);
  const scenario = currentScenario();
  const parts = part === 'view' ? undefined : step[part];
  const nodes = scenario.nodes.filter(({ id }) => parts?.nodes?.includes(id)).map(({ id }) => id);
  const links = scenario.links.filter(({ id }) => parts?.links?.includes(id)).map(({ id }) => id);
  const names = [
    ...nodes.map((node) => partName(scenario, { node })),
    ...links.map((link) => partName(scenario, { link })),
  ];
  const isView = part === 'view';
  const summary = isView ? (step.view ? 'As captured' : 'Everything') : names.join(', ') || 'Nothing';
  return (
    <fieldset className="step-captured" aria-label={label}>
      <span>{label}</span>
      <Button
        look="small step-summary"
        title="Show it on the canvas"
        disabled={!step[part]}
        onClick={() => (isView && step.view ? lookAt(step.view) : select({ nodes, links }))}
      >
        {summary}
      </Button>
      {step[part] && <IconButton small icon={X} label="Clear" onClick={() => changeStep(index, part, undefined)} />}
      <Button
        look="small outlined"
        disabled={!isView && !hasSelection}
        onClick={() => changeStep(index, part, isView ? viewNow() : selectedParts())}
      >
        {isView ? 'Use this view' : 'Use selection'}
      </Button>
    </fieldset>
  );
}

function withoutTick({ tick, ...change }: ScenarioEvent): SettingChange {
  return change;
}

function Changes({ step: { changes = [] }, index }: Props): ReactElement {
  const store = (next: readonly SettingChange[]): undefined =>
    void changeStep(index, 'changes', next.length > 0 ? next : undefined);
  const [first] = currentScenario().nodes;
  const add = (): void => store([...changes, withoutTick(draftEvent(1, selectedTarget() ?? { node: first.id }))]);
  return (
    <>
      {changes.map((change, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a change is known by its place in the list.
        <fieldset key={place} className="field-group" aria-label={`Change ${place + 1}`}>
          <div className="field-group-head">
            <span>Change {place + 1}</span>
            <IconButton small icon={X} label="Remove the change" onClick={() => store(changes.toSpliced(place, 1))} />
          </div>
          <ChangeForm event={{ ...change, tick: 1 }} change={(next) => store(changes.with(place, withoutTick(next)))} />
        </fieldset>
      ))}
      <Button look="small" disabled={!first} onClick={add} icon={Plus}>
        Change a setting
      </Button>
    </>
  );
}

export function StepForm(props: Props): ReactElement {
  const { step, index } = props;
  const { problems } = checkStep(currentScenario(), [], step, 0, registryOptions);
  return (
    <div className="step-form">
      {problems.length > 0 && (
        <p className="field-message refusal" role="alert">
          {problems.join(' ')}
        </p>
      )}
      <div>
        <Words {...props} part="caption" label="Caption" />
        <Captured {...props} part="view" label="View" />
        <Captured {...props} part="highlight" label="Highlight" />
        <Captured {...props} part="hide" label="Hide" />
      </div>
      <div>
        <Words {...props} part="notes" label="Notes, for you alone" />
        <RunForm run={step.run} commit={(run) => changeStep(index, 'run', run)} />
        <Changes {...props} />
      </div>
    </div>
  );
}
