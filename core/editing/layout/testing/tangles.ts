import { boxBetween, grow, overlaps } from '../../scene/geometry.ts';
import { labelsOf } from '../../scene/labels.ts';

const pairs = (list) => list.flatMap((one, index) => list.slice(index + 1).map((other) => [one, other]));
const isSame = (a, b) => a.x === b.x && a.y === b.y;

/** Counts what makes a routed scene hard to read. Links that share a socket may share a trunk. */
export function tanglesIn(scene) {
  const wires = [...scene.wires.values()].filter((wire) => !scene.isTucked(wire));
  const lines = wires.map(({ start, bends = [], end }) => {
    const corners = [start, ...bends, end];
    return { start, end, legs: corners.slice(1).map((corner, index) => boxBetween(corners[index], corner)) };
  });
  const meet = ([a, b]) =>
    !isSame(a.start, b.start) &&
    !isSame(a.end, b.end) &&
    a.legs.some((leg) => b.legs.some((other) => overlaps(leg, other)));
  const labels = wires.map((wire) => labelsOf(scene).placeOf(wire));
  const boxes = [
    ...scene.cards.values(),
    ...labels.filter((label, index) => label && wires[index].link.carries !== 'power'),
  ];
  return {
    crossings: pairs(lines).filter(meet).length,
    unrouted: wires.filter(({ bends }) => !bends).length,
    backwards: wires.filter(({ start, end }) => end.x < start.x).length,
    underCards: lines.filter(({ legs }) =>
      legs.some((leg) => scene.cardsIn(leg).some((card) => overlaps(grow(card, -2), leg))),
    ).length,
    unlabelled: labels.filter((label, index) => !label && wires[index].link.carries !== 'power').length,
    overlaps: pairs(boxes).filter(([a, b]) => overlaps(a, b)).length,
  };
}
