import { MEDIA, type Medium } from '../../../core/base/medium.ts';
import { TONES, type Tone } from '../../../core/model/status.ts';
import { useTheme } from '../../state/theme.ts';

/** The theme's tokens as plain values, for drawing on a 2D canvas. */
export type Palette = Readonly<Record<Medium | Tone | 'surface' | 'border' | 'text' | 'accent' | 'font', string>>;

const TOKENS = [
  ...MEDIA.map((medium) => [medium, `--medium-${medium}`]),
  ...TONES.map((tone) => [tone, `--tone-${tone}`]),
  ['surface', '--card'],
  ['text', '--text'],
  ['border', '--border-strong'],
  ['accent', '--accent'],
  ['font', '--font'],
];

let read: { theme: string; palette: Palette } | undefined;

export function currentPalette(): Palette {
  const { theme } = useTheme.getState();
  if (read?.theme !== theme) {
    const style = getComputedStyle(document.documentElement);
    const palette = Object.fromEntries(TOKENS.map(([name, token]) => [name, style.getPropertyValue(token)]));
    read = { theme, palette: palette as Palette };
  }
  return read.palette;
}
