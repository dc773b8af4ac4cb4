import type { Port } from '../../kinds/api/port.ts';
import type { Group, ScenarioLink } from '../../model/scenario.ts';
import { STATUSES, type Status, type Tone } from '../../model/status.ts';
import { placeSockets } from './geometry.ts';
import type { Card } from './scene.ts';

/** What a collapsed group's card stands for. */
export interface CollapsedGroup {
  readonly group: Group;
  readonly members: readonly Card[];
  /** The name of the card's port for each link that crosses the group's boundary. */
  readonly portOf: ReadonlyMap<ScenarioLink, string>;
}

/** A group in which anything works is working, so idleness counts for least. */
const SEVERITY: Record<Tone, number> = { idle: 0, active: 1, off: 2, warning: 3, danger: 4 };

export function groupName({ label }: Group): string {
  return label || 'Group';
}

/** The first of the members in the worst state. */
export function worstOf(members: readonly Card[], statusOf: (id: string) => Status | undefined): Card {
  const severity = ({ id }: Card): number => SEVERITY[STATUSES[statusOf(id) ?? 'idle'].tone];
  return members.reduce((worst, member) => (severity(member) > severity(worst) ? member : worst));
}

/**
 * The one card of a collapsed group. It takes the id and the place of the member nearest the top left, so that it
 * covers no other card, and gestures that know only nodes can hold it.
 */
export function foldGroup(group: Group, members: readonly Card[], crossing: readonly ScenarioLink[]): Card {
  const inside = new Map(members.map((member) => [member.id, member]));
  const ports = new Map<string, Port>();
  const portOf = new Map<ScenarioLink, string>();
  for (const link of crossing) {
    const sends = inside.has(link.from);
    const member = inside.get(sends ? link.from : link.to) as Card;
    const direction = link.carries === 'power' ? 'both' : sends ? 'out' : 'in';
    const ownName = sends ? link.fromPort : link.port;
    const key = JSON.stringify([member.id, link.carries, direction, ownName]);
    const ownLabel = member.look.ports.find(({ name }) => name === ownName)?.label;
    const label = ownLabel ? `${member.name}: ${ownLabel}` : member.name;
    const port = ports.get(key) ?? { name: `boundary-${ports.size}`, label, medium: link.carries, direction };
    ports.set(key, port);
    portOf.set(link, port.name);
  }
  const first = members.reduce((best, member) => (member.x + member.y < best.x + best.y ? member : best));
  const look = { title: 'Group', icon: '', ports: [...ports.values()], medium: first.look.medium };
  const folded = { group, members, portOf };
  return { ...first, name: groupName(group), look, sockets: placeSockets(look.ports), folded };
}
