import Fraction from 'fraction.js';
import type { ReactElement } from 'react';
import type { RateRow } from '../../../../core/analysis/ledger-rates.ts';
import { displayUnit, formatNumber } from '../../../../core/base/format.ts';
import type { ExactAmount, LedgerRow } from '../../../../core/model/report.ts';
import { exactFluid, useDisplayUnits } from '../../../state/display-units.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { exactWords } from '../../../ui/exact-words.ts';

export const COLUMNS = [
  ['initial', 'Initial'],
  ['made', '+ Made'],
  ['used', '= Used'],
  ['lost', '+ Lost'],
  ['stored', '+ Stored'],
] as const;

interface Props {
  readonly id: string;
  readonly totals: LedgerRow;
  readonly rates?: RateRow;
  readonly baseline?: LedgerRow;
}

function signed(value: number): string {
  return `${value < 0 ? '−' : '+'}${formatNumber(Math.abs(value))}`;
}

/** One resource's totals, with its rates and its gain on the baseline under them. */
export function ResourceRows({ id, totals, rates, baseline }: Props): ReactElement {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const isFluid = typeof totals.made === 'string' || typeof baseline?.made === 'string';
  const medium = id === 'energy' || id === 'heat' ? id : isFluid ? 'fluid' : 'item';
  const amount = displayUnit(medium, units);
  const rate = displayUnit(`${medium}/t`, units);

  const gain = (now: ExactAmount, then: ExactAmount): string => {
    const difference = new Fraction(now).sub(then).valueOf();
    if (difference === 0) return Number(now) === 0 ? '' : 'same';
    const percent = (difference / new Fraction(then).valueOf()) * 100;
    const share = Number.isFinite(percent) ? ` (${signed(Number(percent.toPrecision(2)))}%)` : '';
    return signed(difference * amount.scale) + share;
  };

  return (
    <tbody>
      <tr>
        <th scope="row" title={id}>
          <span className="medium-dot" style={{ background: `var(--medium-${medium})` }} />
          {catalog.nameOf(id)} <span className="muted">{(medium === 'energy' || isFluid) && `(${amount.symbol})`}</span>
        </th>
        {COLUMNS.map(([key]) => (
          <td key={key} className={Number(totals[key]) === 0 ? 'muted' : undefined}>
            {isFluid ? exactFluid(String(totals[key]), units) : exactWords(totals[key])}
          </td>
        ))}
      </tr>
      <tr className="ledger-aside">
        <th scope="row">Now, {rate.symbol}</th>
        {COLUMNS.map(([key]) => {
          const value = key === 'initial' ? 0 : (rates?.[key] ?? 0) * rate.scale;
          const words = key === 'stored' && value !== 0 ? signed(value) : formatNumber(value);
          return <td key={key}>{key !== 'initial' && (rates ? words : '—')}</td>;
        })}
      </tr>
      {baseline && (
        <tr className="ledger-aside ledger-gain">
          <th scope="row">Against baseline</th>
          {COLUMNS.map(([key]) => (
            <td key={key}>{gain(totals[key], baseline[key])}</td>
          ))}
        </tr>
      )}
    </tbody>
  );
}
