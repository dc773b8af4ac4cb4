import './item-icon.css';
import type { ReactElement, ReactNode } from 'react';
import { usePacks } from '../state/document/pack-store.ts';

const URLS = new WeakMap<Uint8Array, string>();

function urlOf(png: Uint8Array): string {
  const url =
    URLS.get(png) ?? `data:image/png;base64,${btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(''))}`;
  URLS.set(png, url);
  return url;
}

/** An item's picture from an imported pack, or else `children`. It stands beside a name, so it has no text. */
export function ItemIcon({ id, children }: { id: string | undefined; children?: ReactNode }): ReactElement {
  const png = usePacks(({ merged }) => (id === undefined ? undefined : merged?.icons.get(id)));
  return <>{png ? <img className="item-icon" alt="" src={urlOf(png)} /> : children}</>;
}
