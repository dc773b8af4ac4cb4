import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { textWidth } from '../../../core/base/text-fit.ts';
import { MEDIUM_STYLES } from '../medium-style.ts';
import type { DrawingProps } from './drawing-props.ts';
import type { TagFace } from './face.ts';
import { PlainDrawing } from './plain-drawing.tsx';
import { SheetDrawing } from './sheet-drawing.tsx';

const TAG = { fontSize: 12.5, height: 19, padding: 8, mark: 12, gap: 4 };

function tagWidth({ text, medium }: TagFace): number {
  return textWidth(text, TAG.fontSize) + 2 * TAG.padding + (medium ? TAG.mark : 0);
}

/** Along the top edge from the right, all set smaller if they would not fit. */
function Tags({ card, face: { tags, reading } }: DrawingProps): ReactElement {
  // A switch sits at the right end, and the marks for hazards and notes at the left.
  const right = card.width - (reading.on === undefined || card.folded ? 10 : 68);
  const widths = tags.map((tag) => tagWidth(tag) + TAG.gap);
  const upTo = (count: number): number => widths.slice(0, count).reduce((sum, width) => sum + width, 0);
  const scale = Math.min(1, (right - 20) / upTo(tags.length));
  return (
    <g transform={`translate(${right} -3) scale(${scale.toFixed(3)})`} fontSize={TAG.fontSize} fontWeight={600}>
      {tags.map((tag, index) => {
        const { text, medium, links, isAlarming } = tag;
        const colour = isAlarming ? 'var(--tone-danger)' : medium ? `var(--medium-${medium})` : 'var(--border-strong)';
        return (
          <g
            key={links?.[0] ?? text}
            className="card-tag"
            data-medium={medium}
            transform={`translate(${-upTo(index + 1) + TAG.gap} 0)`}
          >
            <rect
              y={-TAG.height / 2}
              width={tagWidth(tag)}
              height={TAG.height}
              rx={TAG.height / 2}
              fill="var(--card)"
              stroke={colour}
            />
            {medium && <path d={MEDIUM_STYLES[medium].shape} transform="translate(11 0) scale(0.62)" fill={colour} />}
            <text x={TAG.padding + (medium ? TAG.mark : 0)} y={4.5} fill={isAlarming ? colour : undefined}>
              {text}
            </text>
          </g>
        );
      })}
    </g>
  );
}

/** All that is written and pictured on a card, as SVG, from its corner. */
export function CardDrawing(props: DrawingProps): ReactElement {
  return (
    <>
      {props.face.sheet ? <SheetDrawing {...props} /> : <PlainDrawing {...props} />}
      {props.face.tags.length > 0 && <Tags {...props} />}
      {props.face.tone === 'danger' && (
        <g className="card-hazard" transform="translate(-10 -13)" color="var(--card)">
          <circle cx={10} cy={11} r={17} fill="var(--tone-danger)" />
          <TriangleAlert size={20} strokeWidth={2.4} aria-hidden />
        </g>
      )}
    </>
  );
}
