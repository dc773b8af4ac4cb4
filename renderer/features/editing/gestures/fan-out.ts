import type { EditWithId } from '../../../../core/editing/edits/edit.ts';
import type { Card, CardSocket, Socket } from '../../../../core/editing/scene/card.ts';
import type { Scene } from '../../../../core/editing/scene/scene.ts';
import { Wiring } from '../../../../core/kinds/api/wiring.ts';
import { takesFuel } from '../../../../core/kinds/parts/fuel-feed.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { currentRegistry } from '../../../state/registry.ts';
import { useSelection } from '../../../state/selection-store.ts';
import type { DraggedLink } from './joining.ts';
import { join } from './joining.ts';
import type { LinkDraft, LinkEnd, LinkPlan } from './link-plan.ts';
import { linkEndAt, planToCard, socketsBehind } from './link-plan.ts';

/** The other selected cards, if this one is selected. */
export function selectedWith(scene: Scene, card: Card): Card[] {
  const { nodes } = useSelection.getState();
  return nodes.has(card.id)
    ? [...new Set([...nodes].flatMap((id) => scene.cardOf(id) ?? []))].filter(({ id }) => id !== card.id)
    : [];
}

/** The sockets that go along with one: its like on every other selected card, and all behind it in a closed group. */
function fellowsOf(scene: Scene, end: CardSocket, others: readonly Card[]): LinkEnd[] {
  const { port, side, row } = end.socket;
  const isLike = (socket: Socket): boolean =>
    socket.side === side &&
    socket.port.medium === port.medium &&
    socket.port.direction === port.direction &&
    takesFuel(socket.port) === takesFuel(port);
  const likes = others.flatMap((card) => {
    const alike = card.sockets.filter(isLike);
    const socket = alike.find((each) => each.row?.name === row?.name) ?? alike[0];
    return socket ? { card, socket } : [];
  });
  return [end, ...likes].flatMap(socketsBehind).map((each) => linkEndAt(scene, each));
}

/**
 * Every link that one gesture makes, the `first` included. Where one end is on a selected card and the other is not,
 * each selected card that fits is linked too. Links that are there already are left out.
 */
export function fanOut(
  scenario: Scenario,
  scene: Scene,
  origin: DraggedLink,
  { link: first, target }: LinkPlan & { outcome: 'link' },
): LinkDraft[] {
  const [withOrigin, withTarget] = [selectedWith(scene, origin.card), selectedWith(scene, target.card)];
  const isBoth = withOrigin.some(({ id }) => id === target.card.id);
  const origins = fellowsOf(scene, origin, isBoth ? [] : withOrigin);
  const targets = [
    ...socketsBehind(target),
    ...(isBoth
      ? []
      : withTarget.map((card) => ({ card, socket: card.sockets.find(({ id }) => id === target.socket.id) }))),
  ];
  if (origin.replaces || origins.length * targets.length === 1) return [first];
  const wiring = new Wiring(scenario.nodes, scene.catalog, currentRegistry());
  const pair = ({ from, to, carries, port }: LinkDraft): string => JSON.stringify([from, to, carries, port]);
  const made = new Set([...scenario.links, first].map(pair));
  for (const link of [...scenario.links, first]) wiring.add(link);
  const drafts = [first];
  for (const end of origins) {
    for (const { card, socket } of targets) {
      const plan = planToCard(
        end,
        card,
        scene.catalog,
        (link) => wiring.refusal(link),
        first.port === undefined && !first.filter ? undefined : socket,
      );
      if (plan.outcome !== 'link' || made.has(pair(plan.link))) continue;
      made.add(pair(plan.link));
      wiring.add(plan.link);
      drafts.push(plan.link);
    }
  }
  return drafts;
}

/** Makes the link that was dragged, and those that go along with it. */
export function joinAll(
  scenario: Scenario,
  scene: Scene,
  origin: DraggedLink,
  plan: LinkPlan & { outcome: 'link' },
): EditWithId {
  const [first, ...others] = fanOut(scenario, scene, origin, plan);
  return others.reduce(
    (edit, link) => (edit.ok ? join(edit.scenario, origin, link) : edit),
    join(scenario, origin, first),
  );
}
