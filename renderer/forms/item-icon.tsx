import type { ReactElement } from 'react';
import { memo } from 'react';
import { catalogOf } from '../../core/model/catalog/catalog.ts';
import { currentScenario } from '../state/document/document-store.ts';
import { usePacks, withPacks } from '../state/document/pack-store.ts';
import type { Swatch } from '../ui/swatch.ts';
import { swatchOf } from '../ui/swatch.ts';
import './item-icon.css';

const URLS = new WeakMap<Uint8Array, string>();

/** The address of an item's picture in the imported packs, if they have one. */
export function iconUrlOf(id: string): string | undefined {
  const png = usePacks.getState().merged?.icons.get(id);
  if (!png) return undefined;
  const url =
    URLS.get(png) ?? `data:image/png;base64,${btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(''))}`;
  URLS.set(png, url);
  return url;
}

export function swatchFor(id: string, isFluid = false): Swatch {
  return swatchOf(id, catalogOf(withPacks(currentScenario())).fluid(id) ?? (isFluid ? {} : undefined));
}

interface Props {
  readonly id: string | undefined;
  /** For a fluid that the catalog may not list. */
  readonly isFluid?: boolean;
  readonly size?: number;
  /** Its place inside another SVG picture. */
  readonly x?: number;
  readonly y?: number;
}

/** An item's picture from the packs, or else its swatch. It stands beside a name, so it has no text. */
export const ItemIcon = memo(({ id, isFluid, size = 16, ...place }: Props): ReactElement | null => {
  const url = usePacks(() => (id === undefined ? undefined : iconUrlOf(id)));
  if (id === undefined) return null;
  const { shape, detail, colour, letters } = swatchFor(id, isFluid);
  return (
    <svg className="item-icon" viewBox="0 0 16 16" width={size} height={size} {...place} aria-hidden="true">
      {url ? (
        // An animated texture is a tall strip, of which this shows the first frame.
        <image href={url} width={16} height={16} preserveAspectRatio="xMidYMin slice" imageRendering="pixelated" />
      ) : (
        <g
          stroke="var(--picture-line)"
          strokeWidth={size > 24 ? 0.6 : 0.9}
          strokeLinecap="round"
          strokeLinejoin="round"
        >
          <path d={shape} fill={colour} />
          <path d={detail} fill="none" />
          {letters && (
            <text x={8} y={10.7} fontSize={7.5} fontWeight={700} textAnchor="middle" fill="#14161c" stroke="none">
              {letters}
            </text>
          )}
        </g>
      )}
    </svg>
  );
});
