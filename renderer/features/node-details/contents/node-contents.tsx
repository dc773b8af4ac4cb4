import { Button } from '../../../ui/button.tsx';
import './contents.css';
import { Funnel } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { formatNumber } from '../../../../core/base/format.ts';
import type { SlotDetails, StoreDetails } from '../../../../core/engine/details.ts';
import type { ScenarioNode } from '../../../../core/model/scenario.ts';
import { ItemIcon } from '../../../forms/item-icon.tsx';
import { fullFigure, useDisplayUnits } from '../../../state/display-units.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { useNodeDetails } from '../../../state/run/watch.ts';
import { exactWords } from '../../../ui/exact-words.ts';
import { FluidBar, heldShare, useFluidWords } from './fluid-bar.tsx';
import { rulesBySlot, SlotRuleForm } from './slot-rule.tsx';

const SLOTS_A_PAGE = 54;
const STORE_NAMES = new Map([
  ['input', 'Input'],
  ['output', 'Output'],
  ['fuel', 'Fuel'],
  ['spent', 'Left over'],
  ['bay', 'At work'],
]);

function SlotGrid({ node, store }: { node: ScenarioNode; store: StoreDetails }): ReactElement {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const fluidWords = useFluidWords();
  const [chosen, setChosen] = useState<number>();
  const [shown, setShown] = useState(SLOTS_A_PAGE);
  const rules = rulesBySlot(node);
  const stock = (slot: SlotDetails): string => {
    const { resource, amount, holds } = slot;
    if (resource === undefined) return 'empty';
    const stack = `${exactWords(amount)} ${catalog.nameOf(resource)}`;
    if (!holds) return stack;
    const inside =
      holds.resource === 'energy'
        ? fullFigure(Number(holds.amount), 'energy', units)
        : fluidWords({ ...slot, ...holds, capacity: undefined });
    return `${stack}, each with ${inside}`;
  };
  const cell = (slot: SlotDetails, index: number): ReactElement => {
    const { resource, amount, holds } = slot;
    const { filter, ceiling, keep } = rules?.get(index) ?? {};
    const words = [
      `Slot ${index + 1}: ${stock(slot)}`,
      filter && `takes only ${filter.map((id) => catalog.nameOf(id)).join(' or ')}`,
      ceiling !== undefined && `at most ${formatNumber(ceiling)}`,
      keep && `keeps ${formatNumber(keep)}`,
    ]
      .filter(Boolean)
      .join(', ');
    const item = resource === undefined ? undefined : catalog.item(resource);
    return (
      <button
        key={index}
        type="button"
        className="slot"
        aria-label={words}
        title={words}
        aria-pressed={chosen === index}
        onClick={() => setChosen(chosen === index ? undefined : index)}
      >
        <span className="slot-marks">
          {filter && <Funnel size={9} aria-hidden />}
          {ceiling !== undefined && '≤'}
          {keep ? '≥' : ''}
        </span>
        <ItemIcon id={resource} size={20} />
        {resource && <b>{amount}</b>}
        {holds && (
          <i style={{ width: `${100 * heldShare(holds.amount, item?.energyCapacity ?? item?.fluidCapacity)}%` }} />
        )}
      </button>
    );
  };
  return (
    <fieldset className="slot-store" aria-label={`${STORE_NAMES.get(store.name) ?? 'Item'} grid`}>
      {STORE_NAMES.has(store.name) && <p className="field-message">{STORE_NAMES.get(store.name)}</p>}
      <div className="slot-grid">{store.slots.slice(0, shown).map(cell)}</div>
      {store.slots.length > shown && (
        <Button look="small" onClick={() => setShown(shown + SLOTS_A_PAGE)}>
          Show more of {formatNumber(store.slots.length)} slots
        </Button>
      )}
      {chosen !== undefined && store.slots[chosen] && (
        <>
          <p className="field-message">
            Slot {chosen + 1}: {stock(store.slots[chosen])}
          </p>
          {rules && <SlotRuleForm key={chosen} node={node} index={chosen} />}
        </>
      )}
    </fieldset>
  );
}

/** A node's item slots and fluid compartments, live. */
export function NodeContents({ node }: { node: ScenarioNode }): ReactElement | null {
  const stores = useNodeDetails(node.id)?.stores ?? [];
  const items = stores.filter(({ medium, slots }) => medium === 'item' && slots.length > 0);
  const fluids = stores.filter(({ medium }) => medium === 'fluid').flatMap(({ slots }) => slots);
  if (items.length + fluids.length === 0) return null;
  return (
    <section aria-label="Contents">
      <h3 className="eyebrow">Contents</h3>
      <div className="slot-stores">
        {items.map((store) => (
          <SlotGrid key={store.name} node={node} store={store} />
        ))}
      </div>
      {fluids.map((slot, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a compartment is known by its place.
        <FluidBar key={index} slot={slot} worded />
      ))}
    </section>
  );
}
