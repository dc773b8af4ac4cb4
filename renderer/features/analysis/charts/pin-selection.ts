import { NODE_READINGS, type Pin, pinKey } from '../../../../core/model/pin.ts';
import { currentWire, soleCard } from '../../../canvas/selected-parts.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { nodeReading } from '../../../state/run/readings.ts';
import { pinOrUnpin } from './chart-actions.ts';
import { linkPins } from './pin-menu.tsx';

/** The reading that the selected card or link shows on the canvas. */
function chiefPin(): Pin | undefined {
  const [card, wire] = [soleCard(), currentWire()];
  if (!card) return wire && linkPins(wire.link)[0];
  const unit = nodeReading(card.id)?.unit ?? 'none';
  return {
    node: card.id,
    reading: unit === 'none' ? 'active' : (NODE_READINGS.find((each) => each === unit) ?? 'figure'),
  };
}

export function isPinned(): boolean {
  const pin = chiefPin();
  return pin !== undefined && (currentScenario().pins ?? []).some((other) => pinKey(other) === pinKey(pin));
}

export function pinSelection(): void {
  const pin = chiefPin();
  if (pin) pinOrUnpin(pin);
}
