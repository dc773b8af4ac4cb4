import { GitCompareArrows, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import { useInstruments } from '../../../state/run/instruments.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { dropBaseline, keepBaseline } from './chart-actions.ts';

export function BaselineControl(): ReactElement {
  const end = useInstruments(({ baselineEnd }) => baselineEnd);
  const hasRun = useLive((live) => live.end > 0);
  return (
    <>
      <button type="button" className="button small" disabled={!hasRun} onClick={keepBaseline}>
        <GitCompareArrows size={14} aria-hidden />
        Keep as Baseline
      </button>
      {end !== undefined && (
        <span className="baseline-chip">
          Baseline to {formatClock(end)}
          <IconButton small icon={X} label="Drop the baseline" onClick={dropBaseline} />
        </span>
      )}
    </>
  );
}
