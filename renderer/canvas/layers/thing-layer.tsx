import type { ReactElement } from 'react';
import { useCallback } from 'react';
import { ROW_CARD } from '../../../core/editing/scene/card.ts';
import { overlaps } from '../../../core/editing/scene/geometry.ts';
import { linkReading } from '../../state/run/readings.ts';
import { areaOf, useCanvas } from '../canvas-store.ts';
import { chiefThingOf } from '../cards/face.ts';
import { ALL_NAMES_ZOOM } from './names.ts';
import { nameCovering } from './paint-names.ts';
import { strokeWire } from './paint-path.ts';
import type { Layer } from './use-layer.ts';
import { startPainting, useLayer } from './use-layer.ts';

function lightUp(thing: string): Layer {
  return {
    readingsEvery: 1000,
    paint(canvas) {
      const { scene, view } = useCanvas.getState();
      const painting = startPainting(canvas, view);
      if (!painting) return false;
      const { pen, zoom, palette } = painting;
      const area = areaOf(view);
      const wires = [...scene.wires.values()].filter(
        ({ id, cargo, span }) =>
          overlaps(span, area) && (cargo.length > 0 ? cargo.includes(thing) : linkReading(id)?.resource === thing),
      );
      Object.assign(pen, {
        strokeStyle: palette.accent,
        globalAlpha: 0.28,
        lineWidth: Math.max(16, 6 / zoom),
        lineJoin: 'round',
      });
      for (const wire of wires) if (!scene.isTucked(wire)) strokeWire(pen, wire);
      const reached = new Set(
        wires.flatMap(({ from, fromSocket, to, toSocket }) => [
          fromSocket?.row ? fromSocket : from,
          toSocket?.row ? toSocket : to,
        ]),
      );
      Object.assign(pen, { globalAlpha: 1, lineWidth: Math.max(2.5, 1.5 / zoom) });
      pen.beginPath();
      for (const card of scene.cardsIn(area)) {
        const rows = card.sockets.filter((socket) =>
          socket.row?.things
            ? socket.row.things.includes(thing)
            : socket.row &&
              wires.some(
                (wire) =>
                  (wire.from === card && wire.fromSocket === socket) || (wire.to === card && wire.toSocket === socket),
              ),
        );
        const isWhole = reached.has(card) || (card.look.rows.length === 0 && chiefThingOf(scene, card) === thing);
        if (!isWhole && rows.length === 0) continue;
        const name = zoom < ALL_NAMES_ZOOM ? nameCovering(card) : undefined;
        const { x, y, width, height } = name ?? card;
        if (isWhole || zoom < ALL_NAMES_ZOOM) pen.roundRect(x, y, width, height, name ? 5 / zoom : 14);
        else for (const row of rows) pen.roundRect(x, y + row.y - ROW_CARD.row / 2, width, ROW_CARD.row, 6);
      }
      pen.stroke();
      return false;
    },
  };
}

function Lit({ thing }: { thing: string }): ReactElement {
  const layer = useLayer(useCallback(() => lightUp(thing), [thing]));
  return <canvas ref={layer} className="canvas-layer above" data-layer="thing" data-lit={thing} />;
}

/** Lights the item or fluid under the pointer on every link, row and store that it goes to. */
export function ThingLayer(): ReactElement | false {
  const thing = useCanvas(({ pointedThing }) => pointedThing);
  return thing !== undefined && <Lit thing={thing} />;
}
