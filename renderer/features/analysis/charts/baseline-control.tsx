import { GitCompareArrows, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import { useInstruments } from '../../../state/run/instruments.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { Button } from '../../../ui/button.tsx';
import { IconButton } from '../../../ui/icon-button.tsx';
import { dropBaseline, keepBaseline } from './chart-actions.ts';

export function BaselineControl(): ReactElement {
  const end = useInstruments(({ baselineEnd }) => baselineEnd);
  const fault = useInstruments(({ baselineFault }) => baselineFault);
  const hasRun = useLive((live) => live.end > 0);
  return (
    <>
      <Button look="small" disabled={!hasRun} onClick={keepBaseline} icon={GitCompareArrows}>
        Keep as Baseline
      </Button>
      {(end !== undefined || fault) && (
        <span className="baseline-chip" title={fault}>
          {end === undefined ? 'The baseline cannot run' : `Baseline of ${formatClock(end)}`}
          <IconButton small icon={X} label="Drop the baseline" onClick={dropBaseline} />
        </span>
      )}
    </>
  );
}
