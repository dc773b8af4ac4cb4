import { type ReactElement, useId } from 'react';
import { type GoodMedium, goodOf, idOf, mediumOf } from '../../../../core/analysis/sizing/good.ts';
import type { SizingRequest } from '../../../../core/analysis/sizing/plan.ts';
import { rateOf } from '../../../../core/analysis/sizing/target.ts';
import { fullId } from '../../../../core/base/id.ts';
import type { Period } from '../../../../core/base/period.ts';
import { PERIODS } from '../../../../core/base/period.ts';
import { field } from '../../../../core/kinds/api/field.ts';
import type { FieldProps } from '../../../forms/field-props.ts';
import { PickControl } from '../../../forms/picker.tsx';
import { revise } from './sizing-store.ts';

type GoodField = FieldProps<GoodMedium>['field'];

const PRODUCT = { item: field.item('Product', {}), fluid: field.fluid('Product', {}) } as Record<GoodMedium, GoodField>;
const FUEL = field.item('Fuel', { role: 'fuel' }) as GoodField;
const FIRST_PRODUCT = { item: 'minecraft:iron_ingot', fluid: 'minecraft:water' } as const;

interface PickProps {
  readonly of: GoodField;
  readonly value: string;
  readonly pick: (id: string) => undefined;
}

function Pick({ of, value, pick }: PickProps): ReactElement {
  const id = useId();
  return (
    <div>
      <label className="sizing-unseen" htmlFor={id}>
        {of.label}
      </label>
      <PickControl id={id} field={of} value={value} invalid={false} commit={(text) => pick(fullId(String(text)))} />
    </div>
  );
}

export function FuelPick({ value }: { value: string }): ReactElement {
  return <Pick of={FUEL} value={value} pick={(fuel) => revise({ fuel })} />;
}

/** Reads as a sentence: Make 60 items of Iron Ingot per minute. */
export function TargetForm({ request }: { request: SizingRequest }): ReactElement {
  const medium = mediumOf(request.good);
  const switchTo = (next: GoodMedium): void => revise({ good: goodOf(next, FIRST_PRODUCT[next]) });
  return (
    <div className="sizing-target">
      Make
      <div className="box" data-invalid={!rateOf(request).ok}>
        <input aria-label="Amount" value={request.amount} onChange={({ target }) => revise({ amount: target.value })} />
      </div>
      <select
        className="box"
        aria-label="Unit"
        value={medium}
        onChange={({ target }) => switchTo(target.value as GoodMedium)}
      >
        <option value="item">items</option>
        <option value="fluid">buckets</option>
      </select>
      of
      <Pick of={PRODUCT[medium]} value={idOf(request.good)} pick={(id) => revise({ good: goodOf(medium, id) })} />
      per
      <select
        className="box"
        aria-label="Period"
        value={request.per}
        onChange={({ target }) => revise({ per: target.value as Period })}
      >
        {Object.keys(PERIODS).map((period) => (
          <option key={period}>{period}</option>
        ))}
      </select>
    </div>
  );
}
