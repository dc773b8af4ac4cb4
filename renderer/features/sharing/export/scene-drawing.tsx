import type { ReactElement } from 'react';
import { textWidth, wrapped } from '../../../../core/base/text-fit.ts';
import type { GroupFrame } from '../../../../core/editing/scene/backdrop.ts';
import { type Box, boundsOf, grow } from '../../../../core/editing/scene/geometry.ts';
import type { Scene } from '../../../../core/editing/scene/scene.ts';
import { legsOf } from '../../../../core/editing/scene/tracks.ts';
import { groupName } from '../../../../core/model/group-tree.ts';
import { NOTE } from '../../../../core/model/note-size.ts';
import type { Note } from '../../../../core/model/scenario.ts';
import { FittedText } from '../../../canvas/fitted-text.tsx';
import { CartSprite } from '../../../canvas/wires/cart-tracks.tsx';
import { ExportedCard } from './exported-card.tsx';
import { ExportedLabel, WireDrawing } from './wire-drawing.tsx';

const MARGIN = 44;
const CAPTION = { fontSize: 14, fontWeight: 500 };

function setNote({ text, position: { x, y } }: Note): Box & { readonly lines: string[] } {
  const lines = wrapped(text, NOTE.width - 2 * NOTE.padding, NOTE.fontSize);
  return { x, y, width: NOTE.width, height: lines.length * NOTE.lineHeight + 2 * NOTE.padding, lines };
}

function NoteDrawing({ lines, ...box }: ReturnType<typeof setNote>): ReactElement {
  return (
    <>
      <rect {...box} rx={4} fill="var(--note)" stroke="var(--note-edge)" />
      <text fontSize={NOTE.fontSize} xmlSpace="preserve">
        {lines.map((line, row) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: it is drawn once.
          <tspan key={row} x={box.x + NOTE.padding} y={box.y + NOTE.padding + 17 + row * NOTE.lineHeight}>
            {line}
          </tspan>
        ))}
      </text>
    </>
  );
}

function FrameDrawing({ group, depth, cards, ...box }: GroupFrame): ReactElement {
  return (
    <g fill="var(--accent)">
      <rect {...box} rx={18} fillOpacity={0.05} stroke="var(--accent)" strokeOpacity={0.35} strokeWidth={1.5} />
      <FittedText x={box.x + 19} y={box.y + 14} room={box.width - 42} size={16} fontWeight={620}>
        {groupName(group)}
      </FittedText>
    </g>
  );
}

interface Props {
  readonly scene: Scene;

  readonly caption: string;
}

/** The whole factory as it now is. Colours are still the theme's variables. */
export function SceneDrawing({ scene, caption }: Props): ReactElement {
  const wires = [...scene.wires.values()]
    .filter((wire) => !scene.isTucked(wire))
    .map((wire) => ({ wire, route: scene.routeOf(wire) }));
  const carts = scene.carts.map((cart) => ({ cart, legs: legsOf(scene, cart) }));
  const rails = carts.flatMap(({ legs }) => legs.flatMap((leg) => leg?.route ?? []));
  const setNotes = scene.notes.map(setNote);

  const points = [...wires.map(({ route }) => route), ...rails].flatMap((route) => route.points);
  const drawn = [
    ...scene.cards.values(),
    ...scene.frames,
    ...setNotes,
    ...points.map((at) => ({ ...at, width: 0, height: 0 })),
  ];
  const content = boundsOf(drawn) as Box;
  const foot = {
    x: content.x,
    y: content.y + content.height + MARGIN,
    width: textWidth(caption, CAPTION.fontSize),
    height: 0,
  };
  const { x, y, ...size } = grow(boundsOf([content, foot]) as Box, MARGIN);
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height - MARGIN / 2)];
  return (
    <svg
      viewBox={`${x} ${y} ${width} ${height}`}
      width={width}
      height={height}
      fontFamily="var(--font)"
      fill="var(--text)"
      style={{ fontVariantNumeric: 'tabular-nums' }}
    >
      <title>{caption}</title>
      <rect x={x} y={y} width={width} height={height} fill="var(--canvas)" />
      {scene.frames.map((frame) => (
        <FrameDrawing key={frame.group.id} {...frame} />
      ))}
      {setNotes.map((note, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: it is drawn once.
        <NoteDrawing key={index} {...note} />
      ))}
      {[...new Set(rails.map(({ path }) => path))].map((path) => (
        <g key={path} fill="none">
          <path d={path} stroke="var(--border-strong)" strokeDasharray="3 9" strokeWidth={13} />
          <path d={path} stroke="var(--text-muted)" strokeWidth={2.5} />
        </g>
      ))}
      {carts.map((line) => (
        <CartSprite key={line.cart.id} {...line} />
      ))}
      {wires.map((each) => (
        <WireDrawing key={each.wire.id} {...each} />
      ))}
      {wires.map((each) => (
        <ExportedLabel key={each.wire.id} scene={scene} wire={each.wire} />
      ))}
      {[...scene.cards.values()].map((card) => (
        <ExportedCard key={card.id} scene={scene} card={card} />
      ))}
      <text x={foot.x} y={foot.y} {...CAPTION} fill="var(--text-muted)">
        {caption}
      </text>
    </svg>
  );
}
