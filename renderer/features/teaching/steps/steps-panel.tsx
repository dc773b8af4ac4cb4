import { Button } from '../../../ui/button.tsx';
import './steps.css';
import { ArrowDown, ArrowUp, Play, Plus, SlidersHorizontal, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../../../state/document/document-store.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { ControlsForm } from './controls-form.tsx';
import { present } from './present-commands.ts';
import { addStep, editSteps, moveStep, useOpenStep } from './step-edits.ts';
import { StepForm } from './step-form.tsx';

function keepInSight(entry: HTMLElement | null): void {
  entry?.scrollIntoView({ block: 'nearest' });
}

/** Where a presentation's steps and controls are written. */
export function StepsPanel(): ReactElement {
  const { steps = [], controls = [] } = useDocument(({ scenario }) => scenario);
  const { open } = useOpenStep();
  const index = open === 'controls' ? -1 : Math.min(open, steps.length - 1);
  const step = index < 0 ? undefined : steps[index];
  return (
    <div className="steps-panel">
      <div className="dock-view">
        <div className="dock-tools">
          <Button look="small" onClick={addStep} icon={Plus}>
            Add step
          </Button>
          <IconButton small icon={Play} label="Try this step" disabled={!step} onClick={() => present(index)} />
          <IconButton
            small
            icon={ArrowUp}
            label="Move up"
            disabled={index < 1}
            onClick={() => moveStep(index, index - 1)}
          />
          <IconButton
            small
            icon={ArrowDown}
            label="Move down"
            disabled={!step || index === steps.length - 1}
            onClick={() => moveStep(index, index + 1)}
          />
          <IconButton
            small
            icon={Trash2}
            label="Delete step"
            disabled={!step}
            onClick={() => editSteps('Delete Step', (all) => all.toSpliced(index, 1))}
          />
        </div>
        <ol className="dock-scroll" aria-label="Steps">
          {steps.map(({ caption }, place) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a step is known by its place in the list.
            <li key={place} ref={place === index ? keepInSight : undefined}>
              <button
                type="button"
                className="step-entry"
                aria-current={place === index}
                onClick={() => useOpenStep.setState({ open: place })}
              >
                <b>{place + 1}</b>
                <span className={caption ? undefined : 'muted'}>{caption || 'No caption'}</span>
              </button>
            </li>
          ))}
        </ol>
        <button
          type="button"
          className="step-entry"
          aria-current={open === 'controls'}
          onClick={() => useOpenStep.setState({ open: 'controls' })}
        >
          <SlidersHorizontal size={14} aria-hidden />
          <span>Controls{controls.length > 0 && ` (${controls.length})`}</span>
        </button>
      </div>
      {open === 'controls' ? (
        <ControlsForm />
      ) : step ? (
        <StepForm key={index} step={step} index={index} />
      ) : (
        <p className="dock-note">
          A presentation is a row of steps. Frame the canvas, select what to highlight, and add the first.
        </p>
      )}
    </div>
  );
}
