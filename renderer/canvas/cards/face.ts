import { formatNumber, formatPercent } from '../../../core/base/format.ts';
import type { Medium } from '../../../core/base/medium.ts';
import type { Card, CollapsedGroup } from '../../../core/editing/scene/card.ts';
import { suits } from '../../../core/editing/scene/card.ts';
import { worstOf } from '../../../core/editing/scene/folding.ts';
import type { Row, ThingMedium } from '../../../core/editing/scene/node-looks.ts';
import { carriesThings } from '../../../core/editing/scene/node-looks.ts';
import type { Scene, Tag } from '../../../core/editing/scene/scene.ts';
import { takesFuel } from '../../../core/kinds/parts/fuel-feed.ts';
import { meanAmount, patternsOf } from '../../../core/model/catalog/entries.ts';
import { typeName } from '../../../core/model/catalog/machine-name.ts';
import type { NodeReading } from '../../../core/model/reading.ts';
import type { ScenarioLink } from '../../../core/model/scenario.ts';
import type { Status, Tone } from '../../../core/model/status.ts';
import { STATUSES } from '../../../core/model/status.ts';
import { linkReading, linkState, nodeReading, nodeStatus } from '../../state/run/readings.ts';
import { counted } from '../../ui/counted.ts';
import { canvasFigure, speedFigure, thingFigure } from '../canvas-figure.ts';
import { isAlarming, STATE_WORDS } from '../link-words.ts';

export interface RowFace {
  readonly thing?: string;
  readonly name: string;
  readonly figure: string;
  /** It is what the node lacks, or has no room for. */
  readonly mark?: 'short' | 'full';
}

export interface TagFace {
  readonly text: string;
  /** Present on the tag of links. */
  readonly medium?: Medium;
  readonly links?: readonly string[];
  readonly isAlarming?: boolean;
}

/** All that a card shows at one moment, as plain data. The screen and the exports draw the same. */
export interface Face {
  readonly reading: NodeReading;
  /** That of its status, unless it only waits between crafts. */
  readonly tone: Tone;
  readonly title: string;
  /** The item or fluid that stands for it. */
  readonly thing?: string;
  readonly tags: readonly TagFace[];
  /** Present on a card with rows. */
  readonly sheet?: { readonly subtitle: string; readonly rows: readonly RowFace[]; readonly note: string };
}

/** Stands in until the run has sent a first reading. */
const UNREAD: NodeReading = { status: 'idle', unit: 'none', value: 0 };

function flowAlong(links: Iterable<string>): number {
  return [...links].reduce((sum, id) => sum + (linkReading(id)?.flow ?? 0), 0);
}

/** A machine that waits now and then is in no trouble: a line's slowest step makes all the others wait. */
function toneOf(status: Status, busy: number | undefined): Tone {
  return (status === 'starved' || status === 'blocked') && busy ? 'idle' : STATUSES[status].tone;
}

/** What a card makes, gives or gets, as far as the design tells. */
export function chiefThingOf(scene: Scene, { id, look }: Card): string | undefined {
  const made = look.rows.find(({ port, things }) => port.direction === 'out' && things)?.things?.[0];
  if (made !== undefined || (!carriesThings(look.medium) && look.rows.length === 0)) return made;
  const medium = look.medium === 'fluid' ? 'fluid' : 'item';
  return scene.cargo.from(id, medium)[0] ?? scene.cargo.into(id, medium)[0];
}

/** Without the machine's name in brackets, where the card gives that on a line of its own. */
export function titleOfCard({ name, look: { machine, rows, production } }: Card): string {
  const type = production.recipes?.[0]?.type;
  const [, product, bracketed, guessed] = /^(.+) \(([^()]+?)(, guessed)?\)$/.exec(name) ?? [];
  const isGiven = rows.length > 0 && product && (bracketed === machine || (type && bracketed === typeName(type)));
  return isGiven ? `${product}${guessed ? ' (guessed)' : ''}` : name;
}

function rowFace(scene: Scene, card: Card, row: Row, links: readonly ScenarioLink[], reading: NodeReading): RowFace {
  const { status, craftRate = 0, heldUpBy = 0 } = reading;
  const [medium, isInput, isFuel] = [row.port.medium as ThingMedium, row.port.direction === 'in', takesFuel(row.port)];
  const recipe = card.folded
    ? undefined
    : scene.catalog.recipe(reading.recipe ?? card.look.production.recipes?.[0]?.id ?? '');
  const entries = isFuel ? [] : (recipe?.[isInput ? 'inputs' : 'outputs'].filter((entry) => medium in entry) ?? []);
  const own = recipe && row.entries?.get(recipe.id);
  const perCraft = row.entries ? (own?.perCraft ?? 0) : entries.reduce((sum, entry) => sum + meanAmount(entry), 0);
  const rate = card.folded || isFuel ? flowAlong(links.map(({ id }) => id)) : craftRate * perCraft;

  const stock = card.look.stock.flatMap((each) =>
    isInput && each.medium === medium && each.isFuel === isFuel ? each.id : [],
  );
  const seen = [
    ...links.flatMap((link) => scene.cargo.on(link)),
    ...(isInput ? stock : scene.cargo.from(card.id, medium)),
    ...links.flatMap(({ id }) => linkReading(id)?.resource ?? []),
  ].filter((thing) => card.folded || suits({ port: row.port, row }, thing, scene.catalog));
  const running = seen.filter((thing) =>
    entries.some((entry) => patternsOf(entry, medium).some((pattern) => scene.catalog.matches(pattern, thing, medium))),
  );
  const thing =
    running[0] ??
    seen[0] ??
    row.things?.[0] ??
    (entries[0] && scene.catalog.members(patternsOf(entries[0], medium)[0], medium)[0]);
  // A row for a tag is named after what is fed to it, once that is just one thing.
  const isNamed = thing !== undefined && !card.folded && (!row.things || new Set(seen).size === 1);

  const isHeldUp = row.entries ? own !== undefined && ((heldUpBy >> own.index) & 1) === 1 : !card.folded;
  const cause = isFuel ? 'no-fuel' : isInput ? 'starved' : 'blocked';
  return {
    thing,
    name: isNamed ? scene.catalog.nameOf(thing) : row.name,
    figure: own?.perCraft === 0 && isInput ? 'kept' : thingFigure(rate, medium),
    mark: isHeldUp && status === cause ? (isInput ? 'short' : 'full') : undefined,
  };
}

function linkTags(scene: Scene, card: Card): TagFace[] {
  const lots = new Map<string, Tag[]>();
  for (const tag of scene.tagsOn(card)) {
    const key = `${tag.direction} ${tag.link.carries}`;
    if (!lots.get(key)?.push(tag)) lots.set(key, [tag]);
  }
  return [...lots.values()].map((lot) => {
    const [{ direction, other, link, socket }] = lot;
    const links = lot.map((tag) => tag.link.id);
    const trouble = links.map(linkState).find((state) => state && STATE_WORDS[state]);
    const name =
      new Set(lot.map((tag) => tag.other)).size > 1
        ? counted(new Set(lot.map((tag) => tag.other)).size, 'node')
        : other;
    // A row gives the rate of what comes to it.
    const figure =
      direction === 'in' &&
      !socket?.row &&
      link.carries !== 'power' &&
      (link.carries === 'rotation'
        ? speedFigure(linkReading(link.id)?.flow ?? 0)
        : canvasFigure(flowAlong(links), `${link.carries}/t`));
    const text = [direction === 'out' && 'To', name, trouble ? `· ${STATE_WORDS[trouble]}` : figure]
      .filter(Boolean)
      .join(' ');
    return { text, medium: link.carries, links, isAlarming: isAlarming(trouble) };
  });
}

function groupPower(scene: Scene, card: Card, { loads }: CollapsedGroup): string {
  const ends = [...scene.linksAt(card)].filter(([{ port }]) => port.medium === 'energy');
  const crossing = (way: string): number =>
    flowAlong(ends.flatMap(([{ port }, links]) => (port.direction === way ? links.map(({ id }) => id) : [])));
  const given = crossing('out') - crossing('in');
  if (given > 0) return `gives ${canvasFigure(given, 'energy/t')}`;
  return ends.length + loads.length > 0 ? `uses ${canvasFigure(Math.max(-given, flowAlong(loads)), 'energy/t')}` : '';
}

export function faceOf(scene: Scene, card: Card): Face {
  const { look, folded, node } = card;
  const worst = folded && worstOf(folded.members, standingStatus);
  const reading = nodeReading(worst?.id ?? card.id) ?? UNREAD;
  const tone = toneOf(reading.status, reading.busy);
  const { count = 1, overclockers = 0 } = folded ? {} : (node.settings ?? {});
  const times = Number(count) > 1 && `× ${count}`;
  const facts = [
    look.rows.length === 0 && times,
    Number(overclockers) > 0 && counted(Number(overclockers), 'overclocker'),
    !folded && reading.temperature !== undefined && `${formatNumber(Math.round(reading.temperature))} K`,
  ];
  const tags = [...facts.flatMap((text) => (text ? { text } : [])), ...linkTags(scene, card)];
  const title = titleOfCard(card);
  if (!folded && look.rows.length === 0)
    return { reading, tone, title, tags, thing: reading.resource ?? chiefThingOf(scene, card) };

  const linksAt = scene.linksAt(card);
  const rows = card.sockets.flatMap((socket) =>
    socket.row ? rowFace(scene, card, socket.row, linksAt.get(socket) ?? [], reading) : [],
  );
  const subtitle = folded
    ? [counted(folded.members.length, 'node'), groupPower(scene, card, folded)].filter(Boolean).join(', ')
    : [(title !== look.machine || times) && look.machine, times].filter(Boolean).join(' ');
  const note = worst
    ? tone === 'active' || tone === 'idle'
      ? ''
      : titleOfCard(worst)
    : reading.unit === 'stress'
      ? canvasFigure(reading.value, reading.unit, reading.limit)
      : reading.busy === undefined
        ? ''
        : `${formatPercent(reading.busy)} busy`;
  const thing = rows.find((_, index) => look.rows[index].port.direction === 'out')?.thing;
  return { reading, tone, title, tags, thing, sheet: { subtitle, rows, note } };
}

/** A node's status, with the waits between a machine's crafts counted as work. */
export function standingStatus(id: string): Status | undefined {
  const status = nodeStatus(id);
  return (status === 'starved' || status === 'blocked') && nodeReading(id)?.busy ? 'working' : status;
}
