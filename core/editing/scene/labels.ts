import type { Medium } from '../../base/medium.ts';
import { textWidth } from '../../base/text-fit.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Position, ScenarioLink } from '../../model/scenario.ts';
import { BoxGrid } from './box-grid.ts';
import { cargoName } from './cargo.ts';
import type { Box } from './geometry.ts';
import { grow, SOCKET_SIZE } from './geometry.ts';
import { carriesThings } from './node-looks.ts';
import type { Route } from './route.ts';
import { pointAlong } from './route.ts';
import type { Scene } from './scene.ts';
import type { Wire } from './wire.ts';

/** The room that is kept for a link's label. Text that outgrows it is set smaller, never cut. */
export interface LabelPlace extends Box {
  /** The point on the link that it belongs to. */
  readonly at: Position;
  /** It stands above the line, with room below for a flag. Otherwise it lies on the line. */
  readonly isRoomy: boolean;
  /** The name goes on a line of its own, above the figure. */
  readonly isStacked: boolean;
}

export const LABEL = { fontSize: 14, tightFontSize: 13, line: 16, padding: 5, gap: 6, flag: 22 } as const;

/** Figures as wide as most, by which room is kept, so that a label stays put while its number changes. */
const SAMPLE_FIGURES: Partial<Record<Medium, string>> = {
  item: '88.8/min',
  fluid: '88.8 mB/t',
  heat: '88 heat/t',
  rotation: '888 rpm',
};
const SAMPLE_LIMIT = '888 / ';
const SAMPLE_NAME = 'Cobblestone';
const SEARCH_STEP = 24;
/** The shares of its width to which a label is squeezed, in turn, where it finds no room. */
const SQUEEZES = [1, 0.82, 0.6];

/** Such as `south → west`, for a link that does not use the usual two sides. */
export function namedSides({ fromSide = 'east', toSide = 'west' }: ScenarioLink): string | undefined {
  return fromSide === 'east' && toSide === 'west' ? undefined : `${fromSide} → ${toSide}`;
}

/** Whether a label gives the link's limit beside its flow. An item link's limit is its pace, which the inspector has. */
export function showsLimit({ carries, rate }: ScenarioLink): boolean {
  return carries === 'heat' || (carries !== 'item' && rate !== undefined);
}

function sampleLines({ link, cargo }: Wire, catalog: Catalog): [name: string, figure: string] {
  const thing = cargo.length > 0 ? cargoName(cargo, catalog) : carriesThings(link.carries) && SAMPLE_NAME;
  const figure = (showsLimit(link) ? SAMPLE_LIMIT : '') + (SAMPLE_FIGURES[link.carries] ?? '888 E/t');
  return [[thing, namedSides(link)].filter(Boolean).join(' · '), figure];
}

/** The width of a label that lies on its line. */
export function labelWidth(wire: Wire, catalog: Catalog): number {
  return Math.ceil(textWidth(sampleLines(wire, catalog).join(' '), LABEL.tightFontSize)) + 2 * LABEL.padding;
}

/** Finds each link of a scene a place for its label, clear of the cards and of every label placed before. */
export class Labels {
  private readonly places = new Map<Wire, LabelPlace | undefined>();
  private readonly taken = new BoxGrid<Box>();

  constructor(private readonly scene: Scene) {}

  /** Undefined where there is no room anywhere along the link. */
  placeOf(wire: Wire): LabelPlace | undefined {
    if (!this.places.has(wire)) {
      const place = this.find(wire);
      this.places.set(wire, place);
      if (place && wire.link.carries !== 'power') this.taken.add(place);
    }
    return this.places.get(wire);
  }

  private find(wire: Wire): LabelPlace | undefined {
    const route = this.scene.routeOf(wire);
    const lines = sampleLines(wire, this.scene.catalog);
    // Rows lie too close together for a label above its line to tell which line it means.
    const isAtRow = wire.bends !== undefined && wire.toSocket?.row !== undefined;
    for (const squeeze of SQUEEZES) {
      for (const isRoomy of isAtRow ? [false] : [true, false]) {
        for (const isStacked of lines[0] ? [false, true] : [false]) {
          const size = isRoomy ? LABEL.fontSize : LABEL.tightFontSize;
          const text = Math.max(...(isStacked ? lines : [lines.join(' ').trim()]).map((line) => textWidth(line, size)));
          const width = squeeze * text + 2 * LABEL.padding;
          const words = (isStacked ? 2 : 1) * LABEL.line + 2;
          const [rise, height] = isRoomy ? [words + LABEL.gap, words + 2 * LABEL.gap + LABEL.flag] : [words / 2, words];
          for (const at of spotsAlong(wire, route, width)) {
            const place = { x: at.x - width / 2, y: at.y - rise, width, height, at, isRoomy, isStacked };
            if (this.scene.cardsIn(grow(place, 1)).length + this.taken.within(place).length === 0) return place;
          }
        }
      }
    }
    return undefined;
  }
}

/** Where a label may sit, best first: on a routed link by its ends, where the layout left room; else from the middle out. */
function* spotsAlong({ bends, start, end }: Wire, route: Route, width: number): Generator<Position> {
  const reach = width / 2 + SOCKET_SIZE / 2 + 2;
  if (bends)
    yield* [
      { x: end.x - reach, y: end.y },
      { x: start.x + reach, y: start.y },
    ].slice(0, route.length > width ? 2 : 0);
  else yield route.label;
  const step = Math.max(SEARCH_STEP, route.length / 40);
  for (let away = 0; away < route.length / 2; away += step) {
    yield pointAlong(route, route.length / 2 + away);
    yield pointAlong(route, route.length / 2 - away);
  }
}

const LABELS = new WeakMap<Scene, Labels>();

export function labelsOf(scene: Scene): Labels {
  const labels = LABELS.get(scene) ?? new Labels(scene);
  LABELS.set(scene, labels);
  return labels;
}
