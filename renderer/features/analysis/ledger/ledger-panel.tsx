import './ledger.css';
import type { ReactElement } from 'react';
import type { LedgerRow } from '../../../../core/model/report.ts';
import type { InstrumentView, LedgerView } from '../../../../core/run/instruments.ts';
import { useInstruments, useInstrumentView } from '../../../state/run/instruments.ts';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { BaselineControl } from '../charts/baseline-control.tsx';
import { COLUMNS, ResourceRows } from './resource-rows.tsx';

const STUDY: InstrumentView = { of: 'ledger' };
const NOTHING: LedgerRow = { initial: 0, made: 0, used: 0, lost: 0, stored: 0 };

function rowsOf(books: LedgerView | undefined): Map<string, LedgerRow> {
  const all = Object.entries(books?.ledger ?? {});
  return new Map(all.filter(([, row]) => COLUMNS.some(([key]) => Number(row[key]) !== 0)));
}

export function LedgerPanel(): ReactElement {
  useInstrumentView(STUDY);
  const { run, baseline } = useInstruments(({ ledgers }) => ledgers) ?? {};
  const isBehind = useInstruments(({ baselineEnd }) => baselineEnd !== undefined) && !baseline;
  const [rows, baselineRows] = [rowsOf(run), rowsOf(baseline)];
  const ids = [...new Set([...rows.keys(), ...baselineRows.keys()])];
  return (
    <div className="dock-view">
      <div className="dock-tools">
        <BaselineControl />
        <span className="dock-tools-note">
          {isBehind ? 'The baseline is catching up' : 'Rates are means over whole crafts'}
        </span>
      </div>
      <ScrollArea className="dock-scroll" label="Ledger table">
        {ids.length === 0 ? (
          <p className="dock-note">
            Nothing has been made or stored yet. The ledger accounts for every unit once the factory runs.
          </p>
        ) : (
          <table className="dock-table ledger">
            <thead>
              <tr>
                <th scope="col">Resource</th>
                {COLUMNS.map(([key, heading]) => (
                  <th key={key} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            {ids.map((id) => (
              <ResourceRows
                key={id}
                id={id}
                totals={rows.get(id) ?? NOTHING}
                rates={run?.tick ? run.rates.get(id) : undefined}
                baseline={baseline && (baselineRows.get(id) ?? NOTHING)}
              />
            ))}
          </table>
        )}
      </ScrollArea>
    </div>
  );
}
