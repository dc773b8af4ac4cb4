import './present.css';
import type { ReactElement, ReactNode } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import type { Step } from '../../../../core/model/step.ts';
import type { MadeChange } from '../../../../core/teaching/presenting/changes.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { BigControls } from './big-controls.tsx';
import { ShowCanvas } from './show-canvas.tsx';

/** What the room sees, beside the scenario and its readings. */
export interface SlideContent {
  readonly step: Step;
  readonly index: number;
  readonly count: number;
  readonly made: readonly MadeChange[];
}

interface Props extends SlideContent {
  /** Above the controls, and under the clock. */
  readonly aside?: ReactNode;
  readonly buttons?: ReactNode;
  readonly children?: ReactNode;
}

/** A caption with more characters than this is set smaller. */
const LONG_CAPTION = 130;

function Clock(): ReactElement {
  const tick = useLive((live) => live.tick);
  const running = useLive(({ state }) => state === 'running');
  return (
    <div role="timer" className="slide-clock" data-tick={tick} data-running={running || undefined}>
      {formatClock(tick)}
    </div>
  );
}

export function Slide({ step, index, count, made, aside, buttons, children }: Props): ReactElement {
  const { caption = '' } = step;
  return (
    <div className="slide">
      <div className="slide-stage">
        <ShowCanvas step={step} />
        {children}
      </div>
      <div className="slide-side">
        {aside}
        <BigControls made={made} />
      </div>
      <footer className="slide-foot">
        <div className="slide-progress" style={{ width: `${((index + 1) / count) * 100}%` }} />
        <h1 aria-live="polite" data-long={caption.length > LONG_CAPTION || undefined}>
          {caption}
        </h1>
        <div className="slide-corner">
          <div className="slide-figures">
            {count > 1 && <span className="slide-place">{`${index + 1} / ${count}`}</span>}
            <Clock />
          </div>
          {buttons}
        </div>
      </footer>
    </div>
  );
}
