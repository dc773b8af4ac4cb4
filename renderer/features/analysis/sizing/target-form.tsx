import { Plus, X } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { type GoodMedium, goodOf, idOf, mediumOf } from '../../../../core/analysis/sizing/good.ts';
import { rateOf } from '../../../../core/analysis/sizing/target.ts';
import { fullId } from '../../../../core/base/id.ts';
import type { Period } from '../../../../core/base/period.ts';
import { PERIODS } from '../../../../core/base/period.ts';
import { field } from '../../../../core/kinds/api/field.ts';
import type { GoodRate, PlanRequest } from '../../../../core/model/plan-request.ts';
import type { FieldProps } from '../../../forms/field-props.ts';
import { PickControl } from '../../../forms/picker.tsx';
import { Button } from '../../../ui/button.tsx';
import { IconButton } from '../../../ui/icon-button.tsx';
import { revise } from './sizing-store.ts';

type GoodField = FieldProps<GoodMedium>['field'];

const FUEL = field.item('Fuel', { role: 'fuel' }) as GoodField;
const FIRST_PRODUCT = { item: 'minecraft:iron_ingot', fluid: 'minecraft:water' } as const;
const FURTHER_TARGET: GoodRate = { good: 'item minecraft:glass', amount: '60', per: 'minute' };
const FIRST_INPUT: GoodRate = { good: 'item minecraft:iron_ore', amount: '60', per: 'minute' };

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

interface RowProps {
  readonly lead: string;
  /** What tells its fields from those of the other rows. */
  readonly prefix: string;
  readonly rate: GoodRate;
  readonly change: (rate: GoodRate) => undefined;
  readonly remove?: () => void;
}

/** Reads as a sentence: Make 60 items of Iron Ingot per minute. */
function RateRow({ lead, prefix, rate, change, remove }: RowProps): ReactElement {
  const medium = mediumOf(rate.good);
  const label = (name: string): string => (prefix ? `${prefix}: ${name.toLowerCase()}` : name);
  const switchTo = (next: GoodMedium): void => change({ ...rate, good: goodOf(next, FIRST_PRODUCT[next]) });
  return (
    <div className="sizing-target">
      {lead}
      <div className="box" data-invalid={!rateOf(rate).ok}>
        <input
          aria-label={label('Amount')}
          value={rate.amount}
          onChange={({ target }) => change({ ...rate, amount: target.value })}
        />
      </div>
      <select
        className="box"
        aria-label={label('Unit')}
        value={medium}
        onChange={({ target }) => switchTo(target.value as GoodMedium)}
      >
        <option value="item">items</option>
        <option value="fluid">buckets</option>
      </select>
      of
      <Pick
        of={{ type: medium, label: label('Product') } as GoodField}
        value={idOf(rate.good)}
        pick={(id) => change({ ...rate, good: goodOf(medium, id) })}
      />
      per
      <select
        className="box"
        aria-label={label('Period')}
        value={rate.per}
        onChange={({ target }) => change({ ...rate, per: target.value as Period })}
      >
        {Object.keys(PERIODS).map((period) => (
          <option key={period}>{period}</option>
        ))}
      </select>
      {remove && <IconButton small icon={X} label={`Remove ${prefix.toLowerCase() || 'target 1'}`} onClick={remove} />}
    </div>
  );
}

export function TargetForm({ request }: { request: PlanRequest }): ReactElement {
  const { targets, inputs = [] } = request;
  const rows = (list: 'targets' | 'inputs', rates: readonly GoodRate[], lead: string, noun: string): ReactElement[] =>
    rates.map((rate, index) => {
      const name = `${noun} ${index + 1}`;
      return (
        <RateRow
          key={name}
          lead={index === 0 ? lead : 'and'}
          prefix={list === 'targets' && index === 0 ? '' : name}
          rate={rate}
          change={(next) => revise({ [list]: rates.map((each, at) => (at === index ? next : each)) })}
          remove={
            list === 'inputs' || rates.length > 1
              ? () => revise({ [list]: rates.filter((_, at) => at !== index) })
              : undefined
          }
        />
      );
    });
  return (
    <div className="sizing-targets">
      {rows('targets', targets, 'Make', 'Target')}
      {rows('inputs', inputs, 'From', 'Input')}
      <div className="sizing-row">
        <Button look="small" icon={Plus} onClick={() => revise({ targets: [...targets, FURTHER_TARGET] })}>
          Another target
        </Button>
        <Button look="small" icon={Plus} onClick={() => revise({ inputs: [...inputs, FIRST_INPUT] })}>
          The most from an input
        </Button>
        {inputs.length > 0 && (
          <small>It makes the most that the inputs allow. The targets only give the proportions.</small>
        )}
      </div>
    </div>
  );
}
