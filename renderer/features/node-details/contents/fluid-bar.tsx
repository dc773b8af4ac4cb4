import './contents.css';
import type { ReactElement } from 'react';
import { parseFluidAmount } from '../../../../core/base/fluid-amount.ts';
import { displayUnit, formatNumber } from '../../../../core/base/format.ts';
import type { SlotDetails } from '../../../../core/engine/details.ts';
import type { ExactAmount } from '../../../../core/model/report.ts';
import { exactFluid, useDisplayUnits } from '../../../state/display-units.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';

export function heldShare(amount: ExactAmount, capacity: ExactAmount | undefined): number {
  const most = capacity === undefined ? 0 : parseFluidAmount(capacity).valueOf();
  const [numerator, denominator = 1] = String(amount).split('/').map(Number);
  return most > 0 ? Math.min(1, numerator / denominator / most) : 0;
}

/** Gives words such as `4 of 16 B Water, Temperature 375 K`. */
export function useFluidWords(): (slot: SlotDetails) => string {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  return ({ resource, amount, capacity, properties }) => {
    const amounts = [amount, capacity].flatMap((each) => (each === undefined ? [] : exactFluid(String(each), units)));
    const stock = `${amounts.join(' of ')} ${displayUnit('fluid', units).symbol}`;
    if (resource === undefined) return `${stock}, empty`;
    const values = catalog.fluidProperties.map(({ id, name = id, unit = '' }) => {
      const value = properties?.[id];
      const words = typeof value === 'number' ? `${formatNumber(value)} ${unit}`.trim() : value ? 'yes' : 'no';
      return id === 'temperature' ? words : `${name} ${words}`;
    });
    return [`${stock} ${catalog.nameOf(resource)}`, ...values].join(', ');
  };
}

export function FluidBar({ slot, worded }: { slot: SlotDetails; worded?: boolean }): ReactElement {
  const words = useFluidWords()(slot);
  const background = useCatalog().fluid(slot.resource ?? '')?.colour;
  return (
    <div className="fluid-bar" title={words}>
      {worded && <p>{words}</p>}
      <div>
        <i style={{ width: `${100 * heldShare(slot.amount, slot.capacity)}%`, background }} />
      </div>
    </div>
  );
}
