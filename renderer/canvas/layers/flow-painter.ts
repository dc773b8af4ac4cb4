import { MEDIA, type Medium } from '../../../core/base/medium.ts';
import { pointAlong } from '../../../core/editing/scene/route.ts';
import type { Scene } from '../../../core/editing/scene/scene.ts';
import type { Wire } from '../../../core/editing/scene/wire.ts';
import type { Detail } from '../detail.ts';
import { isAlarming } from '../link-words.ts';
import { MEDIUM_STYLES, paceOf } from '../medium-style.ts';
import type { Painting } from './paint-far.ts';

/** Position units between the marks on a link. */
const SPACING = 34;
const MARK_SCALE = 0.72;
/** Far off, a link shorter than this many screen pixels is too short to show movement. */
const LEAST_FAR_LENGTH = 8;

/** From 0 up to `period`, also for a two-way link that has moved backwards. */
function wrapped(value: number, period: number): number {
  return value - Math.floor(value / period) * period;
}

/** Draws what is moving along links. It remembers how far each has moved, so a change of pace makes no jump. */
export class FlowPainter {
  private readonly travelled = new WeakMap<Wire['link'], number>();
  private readonly shapes = new Map<Medium, Path2D>(MEDIA.map((each) => [each, new Path2D(MEDIUM_STYLES[each].shape)]));

  static wiresToShow({ far, wires, zoom }: Detail): readonly Wire[] {
    const least = far ? LEAST_FAR_LENGTH / zoom : 0;
    return wires.filter(({ link, span }) => link.carries !== 'power' && span.width + span.height >= least);
  }

  paint(painting: Painting, scene: Scene, wires: readonly Wire[], far: boolean, seconds: number): void {
    const { pen, palette, readings } = painting;
    for (const wire of wires) {
      const reading = readings.link(wire.id);
      const pace = paceOf(wire.link.carries, reading?.flow ?? 0);
      if (pace === 0) continue;
      const travelled = (this.travelled.get(wire.link) ?? 0) + (reading?.isReversed ? -pace : pace) * seconds;
      this.travelled.set(wire.link, travelled);
      pen.fillStyle = palette[isAlarming(reading?.state) ? 'danger' : wire.link.carries];
      if (far) FlowPainter.paintDot(painting, scene, wire, travelled);
      else this.paintMarks(painting, scene, wire, travelled);
    }
  }

  private static paintDot({ pen, zoom }: Painting, scene: Scene, wire: Wire, travelled: number): void {
    const { start, end } = wire;
    const share = wrapped(travelled / Math.hypot(end.x - start.x, end.y - start.y), 1);
    const route = wire.bends && scene.routeOf(wire);
    const { x, y } = route
      ? pointAlong(route, wrapped(travelled, route.length))
      : { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share };
    const size = 3 / zoom;
    pen.fillRect(x - size / 2, y - size / 2, size, size);
  }

  private paintMarks({ pen }: Painting, scene: Scene, wire: Wire, travelled: number): void {
    const route = scene.routeOf(wire);
    const shape = this.shapes.get(wire.link.carries) as Path2D;
    // A very long link gets sparser marks, so that its cost is bounded.
    const spacing = Math.max(SPACING, route.length / 200);
    for (let along = wrapped(travelled, spacing); along < route.length; along += spacing) {
      const { x, y } = pointAlong(route, along);
      pen.save();
      pen.transform(MARK_SCALE, 0, 0, MARK_SCALE, x, y);
      pen.fill(shape);
      pen.restore();
    }
  }
}
