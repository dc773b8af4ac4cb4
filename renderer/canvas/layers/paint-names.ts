import type { Card } from '../../../core/editing/scene/card.ts';
import type { Box } from '../../../core/editing/scene/geometry.ts';
import { centreOf, contains, grow } from '../../../core/editing/scene/geometry.ts';
import type { Scene } from '../../../core/editing/scene/scene.ts';
import type { Position } from '../../../core/model/scenario.ts';
import { iconUrlOf, swatchFor } from '../../forms/item-icon.tsx';
import type { PlacedName } from './names.ts';
import { NAME, placeNames } from './names.ts';
import type { Painting } from './paint-far.ts';

const IMAGES = new Map<string, HTMLImageElement>();

/** An item's picture from the packs once that has loaded, or else its swatch. */
function paintIcon({ pen, palette }: Painting, thing: string, x: number, y: number, size: number): void {
  const url = iconUrlOf(thing);
  if (url && !IMAGES.has(url)) IMAGES.set(url, Object.assign(new Image(), { src: url }));
  const image = url ? IMAGES.get(url) : undefined;
  pen.save();
  pen.transform(size / 16, 0, 0, size / 16, x, y);
  if (image?.naturalWidth) pen.drawImage(image, 0, 0, image.naturalWidth, image.naturalWidth, 0, 0, 16, 16);
  else {
    const { shape, detail, colour } = swatchFor(thing);
    Object.assign(pen, { fillStyle: colour, strokeStyle: palette.idle, lineWidth: 0.9 });
    pen.fill(new Path2D(shape));
    pen.stroke(new Path2D(shape + detail));
  }
  pen.restore();
}

let painted: { zoom: number; names: readonly PlacedName[] } = { zoom: 1, names: [] };

/** The id of the card whose name was last painted at a flow position, or within `reach` screen pixels of it. */
export function cardNamedAt({ x, y }: Position, reach: number): string | undefined {
  const point = { x: x * painted.zoom, y: y * painted.zoom };
  return painted.names.find((name) => contains(grow(name, reach), point))?.card;
}

/** The flow box of the name that was last painted over a card, if one was. */
export function nameCovering(card: Card): Box | undefined {
  const { zoom, names } = painted;
  const { x, y } = centreOf(card);
  const name = names.find((each) => each.card === card.id && contains(each, { x: x * zoom, y: y * zoom }));
  return name && { x: name.x / zoom, y: name.y / zoom, width: name.width / zoom, height: name.height / zoom };
}

/** Writes the names that `placeNames` finds room for. */
export function paintNames(
  painting: Painting,
  scene: Scene,
  cards: readonly Card[],
  area: Box,
  namesAll: boolean,
): void {
  const { pen, zoom, palette, readings } = painting;
  const edges = {
    danger: palette.danger,
    warning: palette.warning,
    group: palette.accent,
    product: palette.item,
    other: palette.border,
  };
  pen.save();
  pen.scale(1 / zoom, 1 / zoom);
  pen.font = `600 ${NAME.size}px ${palette.font}`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  painted = { zoom, names: placeNames(scene, cards, area, zoom, readings.status, namesAll) };
  for (const { x, y, width, height, lines, role, thing } of painted.names) {
    pen.beginPath();
    pen.roundRect(x, y, width, height, 5);
    Object.assign(pen, { fillStyle: palette.surface, strokeStyle: edges[role], lineWidth: role === 'other' ? 1 : 1.5 });
    pen.fill();
    pen.stroke();
    if (thing) paintIcon(painting, thing, x + NAME.padding, y + (height - NAME.icon) / 2, NAME.icon);
    pen.fillStyle = role === 'other' || role === 'product' ? palette.text : edges[role];
    const middle = x + (width + (thing ? NAME.icon + 2 : 0)) / 2;
    for (const [row, line] of lines.entries())
      pen.fillText(line, middle, y + height / 2 + (row + 0.55 - lines.length / 2) * NAME.line);
  }
  pen.restore();
}
