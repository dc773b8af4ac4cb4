import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export interface StandaloneSvg {
  readonly text: string;
  readonly width: number;
  readonly height: number;
}

/** XML has no way to write control codes or half of a surrogate pair. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const PAINTS = ['fill', 'stroke', 'color', 'stop-color', 'font-family', 'style'];

async function fontRule(): Promise<string> {
  const bytes = new Uint8Array(await (await fetch(fontUrl)).arrayBuffer());
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `@font-face{font-family:"Inter Variable";font-weight:100 900;src:url(data:font/woff2;base64,${data})}`;
}

function resolveTheme(svg: Element): void {
  const theme = getComputedStyle(document.documentElement);
  for (const element of [svg, ...svg.querySelectorAll('*')]) {
    element.removeAttribute('class');
    for (const name of PAINTS) {
      const paint = element.getAttributeNode(name);
      if (!paint?.value.includes('var(')) continue;
      paint.value = paint.value.replace(/var\((--[\w-]+)\)/g, (_, token) => theme.getPropertyValue(token).trim());
    }
  }
}

/** Draws at once, and gives a file that needs nothing of the page: colours are plain values, and the font is inside. */
export async function standaloneSvg(drawing: ReactElement): Promise<StandaloneSvg> {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(drawing));
  const svg = holder.firstElementChild?.cloneNode(true) as SVGSVGElement | undefined;
  root.unmount();
  if (!svg) throw new Error('The picture could not be drawn.');
  resolveTheme(svg);
  const markup = new XMLSerializer().serializeToString(svg).replace(NOT_XML, '\ufffd');
  // The page's content security policy forbids making the style as an element.
  const text = `${markup.slice(0, -'</svg>'.length)}<style>${await fontRule()}</style></svg>\n`;
  return { text, width: Number(svg.getAttribute('width')), height: Number(svg.getAttribute('height')) };
}
