import type { Port } from '../../kinds/api/port.ts';
import { portsReached } from '../../kinds/api/port.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import { groupName } from '../../model/group-tree.ts';
import type { Group, Position, ScenarioLink } from '../../model/scenario.ts';
import type { Status, Tone } from '../../model/status.ts';
import { STATUSES } from '../../model/status.ts';
import type { Card, CardSocket, Socket } from './card.ts';
import { shapeOf, socketFor, socketsServed } from './card.ts';
import { type CargoMap, cargoName } from './cargo.ts';
import type { Row } from './node-looks.ts';
import { carriesThings } from './node-looks.ts';

/** A group in which anything works is working, so idleness counts for least. */
const SEVERITY: Record<Tone, number> = { idle: 0, active: 1, off: 2, warning: 3, danger: 4 };

/** The first of the members in the worst state. */
export function worstOf(members: readonly Card[], statusOf: (id: string) => Status | undefined): Card {
  const severity = ({ id }: Card): number => SEVERITY[STATUSES[statusOf(id) ?? 'idle'].tone];
  return members.reduce((worst, member) => (severity(member) > severity(worst) ? member : worst));
}

/** The member nearest the top left. A closed group's card takes its id and its place. */
export function leadOf<Member extends Position>(members: readonly Member[]): Member {
  return members.reduce((best, member) => (member.x + member.y < best.x + best.y ? member : best));
}

/** One thing or medium that goes into a group or comes out of it. */
interface Crossing {
  readonly port: Port;
  readonly row?: Row;
  readonly inner: CardSocket[];
  readonly links: ScenarioLink[];
}

/**
 * The one card of a closed group. It has a row for each thing that crosses its boundary,
 * and for each that a member still lacks or has nowhere to send. `links` are those with an end inside.
 */
export function foldGroup(
  group: Group,
  members: readonly Card[],
  links: readonly ScenarioLink[],
  cargo: CargoMap,
  catalog: Catalog,
): Card {
  const inside = new Map(members.map((member) => [member.id, member]));
  const crossings = new Map<string, Crossing>();
  const note = (end: CardSocket, carried: readonly string[], link?: ScenarioLink): void => {
    const { medium, direction, label } = end.socket.port;
    const things = carried.length > 0 ? carried : end.socket.row?.things;
    const name = things?.length && carried.length > 0 ? cargoName(things, catalog) : (end.socket.row?.name ?? label);
    const key = [medium, direction, carriesThings(medium) && name].join();
    const port = { name: `boundary-${crossings.size}`, label: name, medium, direction };
    const crossing: Crossing = crossings.get(key) ?? {
      port,
      row: carriesThings(medium) ? { port, name, things } : undefined,
      inner: [],
      links: [],
    };
    crossings.set(key, crossing);
    if (!crossing.inner.some(({ card, socket }) => card === end.card && socket === end.socket))
      crossing.inner.push(end);
    if (link) crossing.links.push(link);
  };
  const linked = new Map(members.map((member) => [member, new Set<Socket>()]));
  for (const link of links) {
    const ends = [
      [link.from, 'right', link.fromPort, link.to],
      [link.to, 'left', link.port, link.from],
    ] as const;
    for (const [id, side, port, other] of ends) {
      const card = inside.get(id);
      const socket = card && socketFor(card, side, link.carries, port, cargo.on(link), catalog);
      if (!socket) continue;
      for (const each of socketsServed(card, socket, link, cargo.on(link), catalog)) linked.get(card)?.add(each);
      if (!inside.has(other)) note({ card, socket }, cargo.on(link), link);
    }
  }
  for (const [card, used] of linked) {
    const isWanted = ({ row, port }: Socket): boolean =>
      row !== undefined || (card.look.rows.length > 0 && port.medium === 'energy' && !port.minor);
    for (const socket of card.sockets) if (isWanted(socket) && !used.has(socket)) note({ card, socket }, []);
  }

  const all = [...crossings.values()].sort(
    (a, b) => Number(a.port.direction === 'out') - Number(b.port.direction === 'out'),
  );
  const first = leadOf(members);
  const [ports, rows] = [all.map(({ port }) => port), all.flatMap(({ row }) => row ?? [])];
  const look = { title: 'Group', icon: '', ports, rows, production: {}, stock: [], medium: first.look.medium };
  const shape = shapeOf(look, true);
  const socketAt = ({ port }: Crossing): Socket => shape.sockets.find((socket) => socket.port === port) as Socket;
  const isLoad = ({ to, carries }: ScenarioLink): boolean =>
    carries === 'energy' &&
    inside.has(to) &&
    portsReached(inside.get(to)?.look.ports ?? [], carries, 'out').length === 0;
  const folded = {
    group,
    members,
    inner: new Map(all.map((crossing) => [socketAt(crossing).id, crossing.inner])),
    socketOf: new Map(all.flatMap((crossing) => crossing.links.map((link) => [link, socketAt(crossing)]))),
    loads: links.filter(isLoad).map(({ id }) => id),
  };
  return { ...first, ...shape, name: groupName(group), look, folded };
}
