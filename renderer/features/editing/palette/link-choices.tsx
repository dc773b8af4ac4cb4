import { addLink } from '../../../../core/editing/edits.ts';
import type { Card, Socket } from '../../../../core/editing/scene/card.ts';
import { anchorOf } from '../../../../core/editing/scene/geometry.ts';
import type { Row } from '../../../../core/editing/scene/node-looks.ts';
import type { Port } from '../../../../core/kinds/api/port.ts';
import { Wiring } from '../../../../core/kinds/api/wiring.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { goTo } from '../../../canvas/focus.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { KindIcon } from '../../../ui/kind-icon.tsx';
import { toast } from '../../../ui/toast-store.ts';
import { ChoiceMark } from '../gestures/choice-mark.tsx';
import { draftBetween, fits, linkEndAt } from '../gestures/link-plan.ts';
import { choicesFor } from '../gestures/node-choices.ts';
import { placeChoice } from '../gestures/placing.ts';
import type { Choice } from './search-dialog.tsx';

/** Pixels between a card and a new one that is linked to it. */
const GAP = 120;

/** Factories are mostly built downstream, so outputs lead. */
function rankOf({ direction, minor }: Port): number {
  return ['out', 'in', 'both'].indexOf(direction) + (minor ? 3 : 0);
}

/** One socket for each port, though power has one on every side. */
function socketsOf({ sockets }: Card): Socket[] {
  const byPort = new Map<Port | Row, Socket>();
  for (const socket of sockets)
    if (!byPort.has(socket.port) || socket.side === 'right') byPort.set(socket.row ?? socket.port, socket);
  return [...byPort.values()].sort((a, b) => rankOf(a.port) - rankOf(b.port));
}

/** Such as "items out", then the names of the ports where there is a choice of them. */
function linkWords({ medium, direction }: Port, ...portNames: (string | undefined)[]): string {
  const cargo = medium === 'item' ? 'items' : medium;
  return [direction === 'both' ? cargo : `${cargo} ${direction}`, ...portNames].filter(Boolean).join(' · ');
}

/** Makes an edit, and leaves the keyboard on the selection. */
function settle(refusal: string | undefined): void {
  if (refusal !== undefined) toast(refusal, 'warning');
  goTo(useSelection.getState());
}

/** Every link that a card could have with another: the nearest card first, and rare ports and second links last. */
export function linkChoices(origin: Card): Choice[] {
  const scenario = currentScenario();
  const wiring = new Wiring(scenario.nodes, catalogOf(scenario), currentRegistry());
  for (const link of scenario.links) wiring.add(link);
  const made = scenario.links.filter(({ from, to }) => from === origin.id || to === origin.id);
  const own = socketsOf(origin);
  const away = ({ x, y }: Card): number => Math.hypot(x - origin.x, y - origin.y);
  const cards = [...useCanvas.getState().scene.cards.values()].filter(({ id, folded }) => id !== origin.id && !folded);
  const offered = new Set<string>();
  const usual: Choice[] = [];
  const rare: Choice[] = [];
  for (const card of cards.sort((a, b) => away(a) - away(b))) {
    const theirs = socketsOf(card);
    for (const [socket, target] of own.flatMap((a) => theirs.filter((b) => fits(a, b)).map((b) => [a, b]))) {
      const link = draftBetween({ card: origin, socket }, { card, socket: target });
      const [given, taken] = [socket, target].map(({ row }) => row?.things);
      if (wiring.refusal(link) !== undefined || (given && taken && !given.some((thing) => taken.includes(thing))))
        continue;
      // Where it makes no difference which row the link is drawn to, one choice stands for all.
      if (offered.has(JSON.stringify(link))) continue;
      offered.add(JSON.stringify(link));
      const isMade = made.some(
        ({ from, to, carries }) => from === link.from && to === link.to && carries === link.carries,
      );
      const detail = linkWords(
        socket.port,
        link.fromPort,
        link.port,
        link.filter && catalogOf(scenario).nameOf(link.filter[0]),
        isMade ? 'linked already' : undefined,
      );
      (isMade || socket.port.minor || target.port.minor ? rare : usual).push({
        name: card.name,
        words: `${detail} ${card.id} ${card.look.title}`,
        mark: () => <KindIcon icon={card.look.icon} size={16} />,
        detail,
        note: card.id,
        choose: () => settle(applyEdit('Link', (latest) => addLink(latest, link, registryOptions))),
      });
    }
  }
  return [...usual, ...rare];
}

/** What a link dropped on the bare canvas would offer, for all of a card's ports at once. */
export function linkedNodeChoices(card: Card): Choice[] {
  const sockets = socketsOf(card);
  return sockets.flatMap((socket) => {
    const { port } = socket;
    const hasTwin = sockets.filter((other) => linkWords(other.port) === linkWords(port)).length > 1;
    const note = linkWords(port, hasTwin ? (socket.row?.things ? socket.row.name : port.name) : undefined);
    const { x, y } = anchorOf(card, socket);
    const at = { x: x + (port.direction === 'in' ? -GAP : GAP), y };
    const end = linkEndAt(useCanvas.getState().scene, { card, socket });
    return choicesFor(currentScenario(), end).map((choice): Choice => {
      return {
        name: choice.name,
        words: `${note} ${choice.node.kind}`,
        mark: () => <ChoiceMark choice={choice} />,
        detail: choice.detail,
        note,
        choose: () => settle(placeChoice(choice, at, end)),
      };
    });
  });
}
