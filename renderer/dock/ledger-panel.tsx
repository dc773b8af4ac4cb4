import { memo, type ReactElement } from 'react';
import { displayUnit } from '../../core/amounts/format.ts';
import type { LedgerRow } from '../../core/engine/report.ts';
import { useCatalog } from '../document/use-catalog.ts';
import { useLedger } from '../live/watch.ts';
import { exactWords } from '../ui/exact-words.ts';
import { exactFluid, useDisplayUnits } from '../units/display-units.ts';

const COLUMNS = [
  ['initial', 'Initial'],
  ['made', '+ Made'],
  ['used', '= Used'],
  ['lost', '+ Lost'],
  ['stored', '+ Stored'],
] as const;

const Row = memo(function Row({ id, ...row }: LedgerRow & { id: string }): ReactElement {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const medium = id === 'energy' || id === 'heat' ? id : typeof row.made === 'string' ? 'fluid' : 'item';
  return (
    <tr>
      <th scope="row" title={id}>
        <span className="medium-dot" style={{ background: `var(--medium-${medium})` }} />
        {catalog.nameOf(id)}{' '}
        <span className="muted">
          {{ energy: '(E)', fluid: `(${displayUnit('fluid', units).symbol})`, heat: '', item: '' }[medium]}
        </span>
      </th>
      {COLUMNS.map(([key]) => (
        <td key={key} className={Number(row[key]) === 0 ? 'muted' : undefined}>
          {medium === 'fluid' ? exactFluid(String(row[key]), units) : exactWords(row[key])}
        </td>
      ))}
    </tr>
  );
});

export function LedgerPanel(): ReactElement {
  const rows = Object.entries(useLedger() ?? {}).filter(([, row]) => COLUMNS.some(([key]) => Number(row[key]) !== 0));
  if (rows.length === 0)
    return (
      <p className="dock-note">
        Nothing has been made or stored yet. The ledger accounts for every unit once the factory runs.
      </p>
    );
  return (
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
      <tbody>
        {rows.map(([id, row]) => (
          <Row key={id} id={id} {...row} />
        ))}
      </tbody>
    </table>
  );
}
