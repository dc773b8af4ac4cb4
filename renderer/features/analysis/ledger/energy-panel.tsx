import { Button } from '../../../ui/button.tsx';
import './ledger.css';
import { type ReactElement, useMemo, useState } from 'react';
import type { EnergyFlow } from '../../../../core/analysis/energy/energy-flow.ts';
import { formatClock } from '../../../../core/base/format.ts';
import { fullFigure, useDisplayUnits } from '../../../state/display-units.ts';
import { useInstruments, useInstrumentView } from '../../../state/run/instruments.ts';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { useSize } from '../../../ui/use-size.ts';
import { ACCOUNT_NAMES, Sankey } from './sankey.tsx';
import { sankeyLayout } from './sankey-layout.ts';

const PERIODS = [
  ['run', 'Totals'],
  ['recent', 'Now'],
] as const;

/** Such as `Made 400 E = Used 300 E + Into stores 100 E`. */
function balance({ totals }: EnergyFlow, words: (amount: number) => string): string {
  const side = (...accounts: (keyof typeof totals)[]): string =>
    accounts.flatMap((each) => (totals[each] > 0 ? `${ACCOUNT_NAMES[each]} ${words(totals[each])}` : [])).join(' + ');
  return `${side('made', 'drawn')} = ${side('used', 'lost', 'stored')}`;
}

export function EnergyPanel(): ReactElement {
  const [period, setPeriod] = useState<'run' | 'recent'>('run');
  useInstrumentView(useMemo(() => ({ of: 'energy', period }), [period]));
  const flow = useInstruments(({ energy }) => energy);
  const units = useDisplayUnits();
  const [area, setArea] = useState<HTMLElement | null>(null);
  const size = useSize(area);
  const layout = useMemo(() => flow && sankeyLayout(flow, size), [flow, size]);
  const words = (amount: number): string =>
    period === 'run' || !flow
      ? fullFigure(amount, 'energy', units)
      : fullFigure(amount / Math.max(1, flow.to - flow.from), 'energy/t', units);
  const sum = flow && layout && `${flow.from > 0 ? `Since ${formatClock(flow.from)}: ` : ''}${balance(flow, words)}`;
  const circled = flow?.circled ? ` · ${words(flow.circled)} looped back` : '';

  return (
    <div className="dock-view">
      <div className="dock-tools">
        {PERIODS.map(([id, label]) => (
          <Button key={id} look="small" aria-pressed={id === period} onClick={() => setPeriod(id)}>
            {label}
          </Button>
        ))}
        <span className="dock-tools-note" title={sum && sum + circled}>
          {sum && sum + circled}
        </span>
      </div>
      <ScrollArea className="dock-scroll" label="Energy flow diagram" ref={setArea}>
        {layout ? (
          <Sankey layout={layout} width={size.width} words={words} />
        ) : (
          <p className="dock-note">No energy has moved{period === 'run' ? ' yet' : ' lately'}.</p>
        )}
      </ScrollArea>
    </div>
  );
}
