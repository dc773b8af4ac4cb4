import type { Card } from '../../../../core/editing/scene/card.ts';
import { centreOf } from '../../../../core/editing/scene/geometry.ts';
import type { Wire } from '../../../../core/editing/scene/wire.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { goTo } from '../../../canvas/focus.ts';
import { currentCard, currentWire } from '../../../canvas/selected-parts.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { toast } from '../../../ui/toast-store.ts';
import { nearest } from './nearest.ts';

function wiresAt({ id }: Card): Wire[] {
  return [...useCanvas.getState().scene.wires.values()].filter(({ from, to }) => from.id === id || to.id === id);
}

function cardTowards(heading: Position): Card | undefined {
  const cards = useCanvas.getState().scene.cards.values();
  const [card, wire] = [currentCard(), currentWire()];
  if (card) return nearest(cards, centreOf(card), heading);
  if (wire) return nearest([wire.from, wire.to], centreOf(wire.span), heading);
  return nearest(cards, canvasApi.centre());
}

/** Selects the next card in a direction: from a link, one of its ends; from nothing, the middle one. */
export function walk(heading: Position, extend: boolean): void {
  const card = cardTowards(heading);
  if (!card) return;
  const kept = extend ? [...useSelection.getState().nodes].filter((id) => id !== card.id) : [];
  goTo({ nodes: [...kept, card.id] });
}

/** Selects the nearest node that this one feeds (`to`) or is fed by (`from`), or that end of the selected link. */
export function follow(end: 'from' | 'to'): void {
  const card = currentCard();
  const others = card ? wiresAt(card).flatMap((wire) => (wire[end].id === card.id ? [] : wire[end])) : [];
  const next = card ? nearest(others, centreOf(card)) : currentWire()?.[end];
  if (next) goTo({ nodes: [next.id] });
  else if (card) toast(`No link ${end === 'to' ? 'leaves' : 'enters'} ${card.name}.`);
}

/** The id of the card whose links are being gone through. */
let hub: string | undefined;

/** Selects the links of the selected node, one after another. */
export function nextLink(step: 1 | -1): void {
  const wire = currentWire();
  const card = currentCard() ?? (wire?.to.id === hub ? wire?.to : wire?.from);
  if (!card) return;
  hub = card.id;
  const wires = wiresAt(card);
  const index = wire ? wires.indexOf(wire) : -1;
  const next = wires.at((index < 0 ? Math.min(step, 0) : index + step) % wires.length);
  if (next) goTo({ links: [next.id] });
  else toast(`${card.name} has no links.`);
}
