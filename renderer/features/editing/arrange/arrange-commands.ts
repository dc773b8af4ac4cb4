import {
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalDistributeCenter,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalDistributeCenter,
  type LucideIcon,
} from 'lucide-react';
import { moveNodes } from '../../../../core/editing/edits.ts';
import type { Card } from '../../../../core/editing/scene/card.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import type { Command } from '../../../commands/command.ts';
import { edit } from '../../../state/document/document-store.ts';
import { useSelection } from '../../../state/selection-store.ts';

/** Where a card goes along an axis, from its rank there and the places of the first and the last. */
type Rule = (first: number, last: number, share: number) => number;

const TO_FIRST: Rule = (first) => first;
const TO_LAST: Rule = (_first, last) => last;
const EVENLY: Rule = (first, last, share) => Math.round(first + (last - first) * share);

/** A collapsed group counts once. */
function selectedCards(): Card[] {
  const { scene } = useCanvas.getState();
  return [...new Set([...useSelection.getState().nodes].flatMap((id) => scene.cardOf(id) ?? []))];
}

function arrange(label: string, axis: keyof Position, rule: Rule): void {
  const cards = selectedCards().sort((a, b) => a[axis] - b[axis]);
  const last = cards.length - 1;
  const shifts = new Map<Card | undefined, number>(
    cards.map((card, rank) => [card, rule(cards[0][axis], cards[last][axis], rank / last) - card[axis]]),
  );
  const { scene } = useCanvas.getState();
  edit(label, (scenario) => {
    const moved = new Map<string, Position>();
    for (const { id, position = { x: 0, y: 0 } } of scenario.nodes) {
      const shift = shifts.get(scene.cardOf(id));
      if (shift) moved.set(id, { ...position, [axis]: position[axis] + shift });
    }
    return moveNodes(scenario, moved);
  });
}

function arranging(label: string, icon: LucideIcon, axis: keyof Position, rule: Rule): Command {
  return {
    id: label.toLowerCase().replace(' ', '-'),
    menu: 'Edit',
    group: rule === EVENLY ? 'distribute' : 'align',
    label,
    icon,
    enabled: () => selectedCards().length >= (rule === EVENLY ? 3 : 2),
    run: () => arrange(label, axis, rule),
  };
}

export const ARRANGE_COMMANDS: readonly Command[] = [
  arranging('Align Left', AlignStartVertical, 'x', TO_FIRST),
  arranging('Align Right', AlignEndVertical, 'x', TO_LAST),
  arranging('Align Top', AlignStartHorizontal, 'y', TO_FIRST),
  arranging('Align Bottom', AlignEndHorizontal, 'y', TO_LAST),
  arranging('Distribute Across', AlignHorizontalDistributeCenter, 'x', EVENLY),
  arranging('Distribute Down', AlignVerticalDistributeCenter, 'y', EVENLY),
];
