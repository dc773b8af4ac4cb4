/** Stands in for an item's picture: a shape for its form, in a colour for its material. Paths are on a 16 by 16 grid. */
export interface Swatch {
  readonly shape: string;
  /** Lines drawn over the shape. */
  readonly detail: string;
  readonly colour: string;
  /** Shown where the form is not known. */
  readonly letters?: string;
}

const DISC = 'M1.5 8a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0Z';
const CUBE = 'M8 1l6.5 3.5v7L8 15l-6.5-3.5v-7Z';
const LUMP = 'M2 7l3-4.5 6-.5 3.5 5-2 6.5H4.5Z';
const BOARD = 'M1.5 3h13v10h-13Z';
const SPOOL = 'M4 2h8v12H4Z';
const DROP = ['M8 1c3 4 5.5 6 5.5 8.7a5.5 5.3 0 0 1-11 0C2.5 7 5 5 8 1Z', 'M5.5 10a2.5 2.5 0 0 0 2 2.3'] as const;

/** By the words of an id. The first that it has counts, so longer names come before the words within them. */
const FORMS: readonly (readonly [words: RegExp, shape: string, detail: string])[] = [
  [/double ingot/, 'M1 14l1.5-5h11l1.5 5ZM2.5 7.5L4 3h8l1.5 4.5Z', ''],
  [/\bingot|\bbrick\b/, 'M.5 12.5L3 5h10l2.5 7.5Z', 'M4.5 7.5h6'],
  [/nugget/, 'M4 8l2-3 4-.5 2.5 3.5-2 4H5.5Z', ''],
  [/curved plate/, 'M1.5 11Q8-1 14.5 11l-2.5 2.5Q8 6 4 13.5Z', ''],
  [/large plate/, 'M1 1.5h14v13H1Z', 'M4 4.5h.1M12 4.5h.1M4 11.5h.1M12 11.5h.1'],
  [/plate/, 'M.5 10L6 3.5l9.5 2.5L10 12.5Z', 'M5 8.5l2-2.5'],
  [/sheet|paper/, 'M3 1.5h7l3 3v10H3Z', 'M10 1.5v3h3'],
  [/fine wire/, 'M5.5 3h5v10h-5Z', 'M3.5 3h9M3.5 13h9M5.5 6.5h5M5.5 9.5h5'],
  [/wire|coil|inductor/, SPOOL, 'M2 2h12M2 14h12M4 6l8-1M4 9l8-1M4 12l8-1'],
  [/cable|pipe|tube/, 'M.5 5.5h15v5H.5Z', 'M4 5.5v5M12 5.5v5'],
  [/\brod|stick|cane/, 'M1.5 12.5l11-11 2 2-11 11Z', ''],
  [/bolt|screw/, 'M3.5 2h9v3.5H10V13l-2 2-2-2V5.5H3.5Z', 'M6 8h4M6 11h4'],
  [
    /gear|rotor|cog/,
    'M6.5 1h3v2.5l1.5 1 2.5-1.2 1.5 2.7L13 7.3v1.4l2 1.3-1.5 2.7L11 11.5l-1.5 1V15h-3v-2.5L5 11.5l-2.5 1.2L1 10l2-1.3V7.3L1 6l1.5-2.7L5 4.5l1.5-1Z',
    'M6 8a2 2 0 1 0 4 0a2 2 0 1 0-4 0',
  ],
  [/\bring/, `${DISC}M4.5 8a3.5 3.5 0 1 1 7 0a3.5 3.5 0 1 1-7 0Z`, ''],
  [/blade/, 'M2 14Q2 4 14 2 13 11 2 14Z', ''],
  [/(tiny|small) dust|dust (tiny|small)|(tiny|small)(?= .* dust)/, 'M4 13Q8 4 12 13Z', ''],
  [/crushed|gravel/, 'M1 14l1-4.5 4-.5 1.5 5ZM9 14l.5-5 4.5.5 1 4.5ZM5 7.5L6 3h4.5l.5 4.5Z', ''],
  [/dust|powder|sand$|sugar$|redstone$|flour/, 'M1 13.5Q4 11 8 3q4 8 7 10.5Z', 'M6 11h.1M9 9.5h.1M10.5 12h.1'],
  [/\bore\b/, 'M2 2h12v12H2Z', 'M5 5h1.5M10 6h1M6 10h1M10 11h1.5'],
  [/\braw\b|coal$|coke$|clump|ball$/, LUMP, 'M5.5 6.5l3 1.5 2.5-2'],
  [/diamond|emerald|crystal|quartz|\bgem|shard|lapis/, 'M4 2.5h8l3 4-7 8-7-8Z', 'M1 6.5h14M6 6.5l2 8 2-8'],
  [/bucket/, 'M2 4.5h12l-2 10H4Z', 'M3.5 4.5a4.5 3.5 0 0 1 9 0'],
  [/bottle|cell$|capsule/, 'M6 1.5h4V5l2.5 2.5v7h-9v-7L6 5Z', 'M3.5 9.5h9'],
  [/board/, BOARD, 'M4 6h.1M8 6h.1M12 6h.1M4 10h.1M8 10h.1M12 10h.1'],
  [/circuit|processor|chip|unit$/, BOARD, 'M6 6h4v4H6ZM1.5 8H6M10 8h4.5'],
  [/resistor|diode/, 'M4 5.5h8v5H4Z', 'M.5 8H4M12 8h3.5M6.5 5.5v5M9.5 5.5v5'],
  [/capacitor|battery|transistor/, 'M4.5 1.5h7v9h-7Z', 'M6.5 10.5V15M9.5 10.5V15M4.5 4h7'],
  [/motor|pump|piston/, 'M1.5 4h10v8h-10Z', 'M11.5 8h4M4.5 4v8M8 4v8'],
  [/\blogs?\b|\bwood\b/, DISC, 'M5 8a3 3 0 1 0 6 0a3 3 0 1 0-6 0'],
  [/planks/, 'M2 2h12v12H2Z', 'M2 6h12M2 10h12M9 2v4M6 6v4M10 10v4'],
  [/block|stone|casing|hull|glass|bricks/, CUBE, 'M1.5 4.5L8 8l6.5-3.5M8 8v7'],
];
const TILE = 'M4 1h8a3 3 0 0 1 3 3v8a3 3 0 0 1-3 3H4a3 3 0 0 1-3-3V4a3 3 0 0 1 3-3Z';

const MATERIALS = new Map(
  Object.entries({
    copper: '#e0793f',
    gold: '#f6cf3a',
    golden: '#f6cf3a',
    iron: '#d5cfc8',
    stainless: '#bfd9e0',
    steel: '#6f7888',
    tin: '#b4c4e4',
    bronze: '#b57a2b',
    brass: '#dcb65a',
    silver: '#e6edf5',
    lead: '#6a5f96',
    nickel: '#cfd3a4',
    zinc: '#a9c7ae',
    aluminum: '#7cc6ee',
    aluminium: '#7cc6ee',
    titanium: '#cf9be0',
    uranium: '#6fd34a',
    coal: '#3a3a42',
    charcoal: '#4d4036',
    carbon: '#565c60',
    coke: '#74706c',
    redstone: '#dc2c25',
    lapis: '#2f55c8',
    diamond: '#62e4dd',
    emerald: '#2fc768',
    quartz: '#f1e6de',
    rubber: '#42505c',
    paper: '#f6f2e4',
    sand: '#e6d69c',
    glass: '#cdeef4',
    cobblestone: '#8d8d8d',
    stone: '#a3a3a3',
    gravel: '#9a8f88',
    oak: '#b98d50',
    birch: '#e0cf94',
    spruce: '#7a5732',
    wheat: '#dcbb55',
    cane: '#8fcb5a',
    clay: '#a4aabb',
    water: '#3f8cf4',
    lava: '#f4701f',
    bucket: '#c3c8d0',
    brick: '#b9593f',
    bricks: '#b9593f',
    log: '#a87c46',
    planks: '#c49a5c',
  }),
);

/** Any text gives a colour of its own, and the same each time. */
function colourFrom(text: string): string {
  const sum = [...text].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193) >>> 0, 0x811c9dc5);
  return `hsl(${sum % 360} ${50 + ((sum >>> 9) % 25)}% ${52 + ((sum >>> 17) % 20)}%)`;
}

/** `fluid` is present for a fluid, with its colour if the catalog gives one. */
export function swatchOf(id: string, fluid?: { readonly colour?: string }): Swatch {
  const name = id.replace(/^[^:]*:/, '').replace(/[_/]/g, ' ');
  const words = name.split(' ');
  const known = [...MATERIALS].find(([material]) => words.includes(material))?.[1];
  if (fluid) return { shape: DROP[0], detail: DROP[1], colour: fluid.colour ?? known ?? colourFrom(name) };
  const form = FORMS.find(([pattern]) => pattern.test(name));
  if (form) {
    const material = FORMS.reduce((rest, [pattern]) => rest.replace(pattern, ''), name).trim();
    return { shape: form[1], detail: form[2], colour: known ?? colourFrom(material || name) };
  }
  const letters = (
    words.length > 1
      ? words
          .slice(-2)
          .map((word) => word.slice(0, 1))
          .join('')
      : name.slice(0, 2)
  ).toUpperCase();
  return { shape: TILE, detail: '', colour: colourFrom(name), letters };
}
