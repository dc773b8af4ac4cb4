import type { Medium } from '../base/medium.ts';
import { Refusal } from '../base/problem.ts';
import { portsReached } from '../kinds/api/port.ts';
import type { Registry } from '../kinds/api/registry.ts';
import { takesFuel } from '../kinds/parts/fuel-feed.ts';
import { overclocked } from '../kinds/parts/overclock.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import { NODE_HEIGHT, NODE_WIDTH } from '../model/node-size.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Edit } from './edits/edit.ts';
import { refused } from './edits/edit.ts';
import type { NewLink } from './edits/links.ts';
import { drawLink } from './edits/links.ts';
import type { NewNode } from './edits/nodes.ts';
import { addNode } from './edits/nodes.ts';
import { clearOf } from './layout/make-room.ts';
import type { Card, CardSocket, Socket } from './scene/card.ts';
import { CARD_SIZE } from './scene/geometry.ts';
import type { ThingMedium } from './scene/node-looks.ts';
import { Scene } from './scene/scene.ts';

export const USUAL_FUEL = 'minecraft:coal';
/** E/t for a load that does not tell what it needs. */
const USUAL_LOAD = 32;
/** Items per tick on a link that sets no pace. */
const HOPPER_PACE = 1 / 8;
const SUPPLY_GAP = 160;

/** Builds on a scenario step by step. Cards are those of the nodes themselves, whatever groups they are in. */
class Builder {
  links = 0;
  scene: Scene;

  constructor(
    public scenario: Scenario,
    private readonly registry: Registry,
  ) {
    this.scene = this.drawn();
  }

  /** The sockets without a link on these nodes, or with no ids on all. */
  open(ids: ReadonlySet<string>, isWanted: (socket: Socket, card: Card) => boolean): CardSocket[] {
    const cards = [...this.scene.cards.values()].filter(({ id }) => ids.size === 0 || ids.has(id));
    return cards.flatMap((card) => {
      const linked = new Set([...this.scene.linksAt(card).keys()].map(({ row, port }) => row ?? port));
      const open = card.sockets.filter((socket) => socket.side === 'left' && !linked.has(socket.row ?? socket.port));
      return open.filter((socket) => isWanted(socket, card)).map((socket) => ({ card, socket }));
    });
  }

  /** Adds a node to the left of a card, as little lower as is clear. */
  addBefore({ card, socket }: CardSocket, node: NewNode): string {
    const box = { x: card.x - SUPPLY_GAP - NODE_WIDTH, y: card.y + socket.y - NODE_HEIGHT / 2, ...CARD_SIZE };
    const added = addNode(this.scenario, { ...node, position: clearOf(this.scene, box) }, { registry: this.registry });
    if (!added.ok) throw new Refusal(added.reason);
    this.scenario = added.scenario;
    this.scene = this.drawn();
    return added.id;
  }

  link(link: NewLink): boolean {
    const added = drawLink(this.scenario, link, { registry: this.registry });
    if (added.ok) [this.scenario, this.links] = [added.scenario, this.links + 1];
    return added.ok;
  }

  private drawn(): Scene {
    const { nodes, links } = this.scenario;
    return new Scene({ scenario: { nodes, links }, catalog: catalogOf(this.scenario), registry: this.registry });
  }
}

function built(scenario: Scenario, registry: Registry, nothingToDo: string, build: (builder: Builder) => void): Edit {
  const builder = new Builder(scenario, registry);
  try {
    build(builder);
  } catch (error) {
    if (error instanceof Refusal) return refused(error.message);
    throw error;
  }
  return builder.links > 0 ? { ok: true, dropped: [], scenario: builder.scenario } : refused(nothingToDo);
}

/** The most per tick that a node takes at a socket, as far as its recipes tell. */
function needAt({ card: { look, node }, socket: { row, port } }: CardSocket): number {
  const { recipes = [], overclockers = 0, lanes = 1 } = look.production;
  const needs = recipes.map((recipe) => {
    const { ticks, energy } = overclocked(recipe, overclockers);
    return port.medium === 'energy' ? energy : (row?.entries?.get(recipe.id)?.perCraft ?? 0) / ticks;
  });
  return Math.max(0, ...needs) * lanes * Number(node.settings?.count ?? 1);
}

function gives({ look }: Card, medium: Medium): boolean {
  return portsReached(look.ports, medium, 'out').some(({ minor }) => !minor);
}

/**
 * Links each of these nodes (with no ids, each node) that needs energy or power and has no link for it.
 * It takes a source that is among them, else the one that feeds the most, and adds one only where there is none.
 */
export function powerAll(scenario: Scenario, ids: ReadonlySet<string>, registry: Registry): Edit {
  return built(scenario, registry, 'Everything here that needs energy or power has a link for it.', (builder) => {
    const { scene } = builder;
    const best = (isSource: (card: Card) => boolean): string | undefined => {
      const worth = (card: Card): number =>
        (ids.has(card.id) ? scenario.links.length + 1 : 0) +
        scene.wiresAt(card).filter(({ from }) => from === card).length;
      return [...scene.cards.values()].filter(isSource).sort((a, b) => worth(b) - worth(a))[0]?.id;
    };
    const loads = builder.open(
      ids,
      ({ port }, card) => port.medium === 'energy' && !port.minor && !gives(card, 'energy'),
    );
    const modules = builder.open(ids, ({ port }) => port.role === 'module');
    if (loads.length > 0) {
      const rate = loads.reduce(
        (sum, load) => sum + (needAt(load) || Number(load.card.node.settings?.rate ?? USUAL_LOAD)),
        0,
      );
      const from =
        best((card) => gives(card, 'energy')) ??
        builder.addBefore(loads[0], { kind: 'supply', label: 'Energy', settings: { rate } });
      for (const { card } of loads) builder.link({ from, to: card.id, carries: 'energy' });
    }
    if (modules.length === 0) return;
    const source = best(({ look }) => look.ports.some(({ role }) => role === 'source'));
    // Once the source has all the links that it can take, the modules pass power on.
    const hosts = [source ?? builder.addBefore(modules[0], { kind: 'source', settings: { fuelFree: true } })];
    for (const { card } of modules)
      if (hosts.some((from) => builder.link({ from, to: card.id, carries: 'power' }))) hosts.push(card.id);
  });
}

/** What would do for a socket: its row's things, or else what the node starts with there, or else the usual fuel. */
function wantedAt({ card, socket }: CardSocket): readonly string[] {
  const isFuel = takesFuel(socket.port);
  const stock = card.look.stock.flatMap((each) =>
    each.isFuel === isFuel && each.medium === socket.port.medium ? each.id : [],
  );
  return socket.row?.things ?? (stock.length > 0 || !isFuel ? stock : [USUAL_FUEL]);
}

/**
 * Links each input and fuel slot of these nodes (with no ids, of every node) that has no link: from the nearest node
 * that makes the thing, else from one that holds it, else from a new supply.
 */
export function feedMissing(scenario: Scenario, ids: ReadonlySet<string>, registry: Registry): Edit {
  return built(scenario, registry, 'Every input here has a link, or nothing tells what it should get.', (builder) => {
    const isInput = ({ row, port }: Socket, { node }: Card): boolean =>
      row !== undefined || (takesFuel(port) && !port.minor && node.settings?.fuelFree !== true);
    const inputs = builder.open(ids, isInput).filter((input) => wantedAt(input).length > 0);
    for (const input of inputs) {
      const { card, socket } = input;
      const [carries, wanted, { scene }] = [socket.port.medium as ThingMedium, wantedAt(input), builder];
      const away = (other: Card): number => Math.hypot(other.x - card.x, other.y - card.y);
      const makes = ({ look }: Card): number => Number(look.rows.length > 0);
      const [giver] = [...scene.cards.values()]
        .filter(
          (other) =>
            other.id !== card.id && scene.cargo.from(other.id, carries).some((thing) => wanted.includes(thing)),
        )
        .sort((a, b) => makes(b) - makes(a) || away(a) - away(b));
      const total = inputs
        .filter((other) => wantedAt(other).includes(wanted[0]))
        .reduce((sum, other) => sum + needAt(other), 0);
      const settings = { carries, resource: wanted[0], rate: Math.max(1, Math.ceil(total)) };
      const from =
        giver?.id ?? builder.addBefore(input, { kind: 'supply', label: scene.catalog.nameOf(wanted[0]), settings });
      const givesOthers = scene.cargo.from(from, carries).some((thing) => !wanted.includes(thing));
      builder.link({
        from,
        to: card.id,
        carries,
        ...(portsReached(card.look.ports, carries, 'in').length > 1 && { port: socket.port.name }),
        ...(givesOthers && { filter: socket.row?.patterns ?? wanted }),
        ...(carries === 'item' && needAt(input) > HOPPER_PACE && { rate: Math.ceil(needAt(input)), interval: 1 }),
      });
    }
  });
}
