import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SMALL_MODPACK } from '../../core/packs/testing/small-modpack.ts';
import { writeFolder } from '../../system/testing/write-folder.ts';
import {
  click,
  command,
  goTo,
  importPack,
  openExample,
  openHandout,
  openLesson,
  openPlan,
  pick,
  pin,
  press,
  type Role,
  rename,
  restart,
  type Step,
  search,
  see,
  select,
  set,
} from './steps.ts';

interface Scene {
  readonly steps: readonly Step[];
  /** What the page's worked example quotes. The picture is not taken unless all of it is on screen. */
  readonly shows: readonly (string | RegExp)[];
  /** The part of the window to keep. */
  readonly crop?: { readonly role: Role; readonly name?: string };
  readonly size?: { readonly width: number; readonly height: number };
}

const FIT = click('button', 'Fit view');
const FOLD_LIBRARY = press('ControlOrMeta+b');
const FOLD_PANELS = press('ControlOrMeta+b', 'ControlOrMeta+i');
const FIRST_FACTORY = [command('New'), press('a'), pick('coal g'), press('Shift+A')];
const PLAN = [
  openPlan('../shared/factories/analog-circuit.json'),
  FOLD_PANELS,
  press('l'),
  see('Done: Tidy Layout'),
  goTo(2400),
];
const LOW = { width: 1120, height: 600 };
const TALL = { width: 1120, height: 800 };

/** Each becomes docs/pictures/NAME.png. */
export const SCENES: Readonly<Record<string, Scene>> = {
  overview: {
    size: { width: 1400, height: 880 },
    steps: [openExample('plate-works'), select('battery'), pin('Energy held'), goTo(60), select('press'), FIT],
    shows: ['6,440'],
  },
  plan: { size: { width: 2800, height: 1120 }, steps: [...PLAN, FIT], shows: ['Analog Circuit 6/min'] },
  'large-factories': {
    size: { width: 1280, height: 760 },
    steps: [
      ...PLAN,
      press('ControlOrMeta+f'),
      pick('machine-4'),
      click('button', /^\d+%$/),
      click('button', 'Zoom out'),
      command('Select None'),
    ],
    shows: ['Capacitor'],
  },
  guide: {
    steps: [...FIRST_FACTORY, pick('battery'), goTo(10), click('tab', 'Ledger'), FIT],
    shows: ['2,000 E'],
  },
  canvas: {
    size: LOW,
    steps: [openExample('thin-cable'), FOLD_PANELS, goTo(10), FIT],
    shows: ['32 / 32 E/t', '80 / 128 E/t', 'Tripped'],
  },
  networks: {
    size: LOW,
    steps: [openExample('town-grid'), FOLD_PANELS, goTo(20), FIT],
    shows: ['15 / 32 E/t', 'Used first'],
  },
  rates: {
    steps: [openExample('plate-works'), FOLD_PANELS, goTo(60), click('tab', 'Ledger'), FIT],
    size: TALL,
    shows: ['Iron Plate 12/min'],
  },
  editing: {
    size: LOW,
    steps: [openExample('thin-cable'), FOLD_LIBRARY, select('thick', 'thin', 'fused'), set('Rate', '30'), goTo(4), FIT],
    shows: ['30 / 32 E/t', '90 E/t'],
  },
  keyboard: { size: LOW, steps: [...FIRST_FACTORY, search('bat')], shows: ['Battery'] },
  organising: {
    steps: [
      openExample('plate-works'),
      select('burner', 'ore', 'furnace'),
      command('Group'),
      rename('Group 1', 'Smelting'),
      command('Tidy Layout'),
      command('Select None'),
      FOLD_PANELS,
      goTo(60),
      FIT,
    ],
    shows: ['Smelting', '6,440'],
  },
  files: {
    size: LOW,
    steps: [openExample('coal-reserve'), select('generator'), set('Output', '12'), restart],
    shows: ['Restore'],
    crop: { role: 'dialog' },
  },
  factories: {
    size: TALL,
    steps: [openExample('sieve-and-kiln'), FOLD_LIBRARY, click('tab', 'Ledger'), goTo(30), select('sieve'), FIT],
    shows: ['30 ticks', '28 E/t', '16,800'],
  },
  systems: {
    size: LOW,
    steps: [openExample('battery-cart'), FOLD_PANELS, goTo(4), FIT],
    shows: ['1,000', 'Travelling'],
  },
  packs: {
    size: { width: 900, height: 400 },
    steps: [
      command('New'),
      importPack('docs/examples/zinc-pack'),
      see('3 recipes read'),
      click('button', 'Browse recipes'),
      search('zinc'),
    ],
    shows: ['Zinc Dust', 'Zinc Plate'],
    crop: { role: 'dialog', name: 'Recipes' },
  },
  modpack: {
    size: { width: 1060, height: 620 },
    steps: [
      command('New'),
      importPack(writeFolder(join(tmpdir(), 'tickworks-pictures', 'Tin Works'), SMALL_MODPACK)),
      see('3 recipes read'),
    ],
    shows: ['Deep Mining', '1 recipe type guessed'],
    crop: { role: 'dialog', name: 'Packs' },
  },
  'mod-machines': {
    size: TALL,
    steps: [
      command('New'),
      importPack(writeFolder(join(tmpdir(), 'tickworks-pictures', 'Tin Works'), SMALL_MODPACK)),
      see('3 recipes read'),
      click('button', 'Browse recipes'),
      search('tin dust crushing'),
      click('button', 'Place Tin Dust (Crushing)'),
    ],
    shows: ['Crusher', 'Speed upgrades'],
  },
  rotation: {
    steps: [openExample('water-mill'), FOLD_PANELS, goTo(23)],
    shows: ['768 / 256'],
  },
  explain: {
    size: TALL,
    steps: [
      openExample('thin-cable'),
      FOLD_PANELS,
      goTo(30),
      click('tab', /^Problems/),
      click('button', /carries 32 of the 80/),
      FIT,
    ],
    shows: ['carries 32 of the 80 E/t needed', 'up from 40%'],
  },
  rewind: {
    size: LOW,
    steps: [openExample('coal-reserve'), FOLD_PANELS, goTo(50), goTo(26), FIT],
    shows: ['1,200', 'tick 520'],
  },
  charts: {
    size: TALL,
    steps: [
      openExample('coal-reserve'),
      FOLD_LIBRARY,
      select('battery'),
      pin('Energy held'),
      goTo(50),
      command('Keep as Baseline'),
      click('button', 'Reset'),
      select('generator'),
      set('Output', '13'),
      goTo(40),
      FIT,
    ],
    shows: ['792'],
  },
  sizing: {
    size: { width: 1120, height: 600 },
    steps: [command('New'), command('Size to a Target…')],
    shows: ['Confirmed: measured 60/min', '7.5/min'],
    crop: { role: 'dialog', name: 'Size to a target' },
  },
  teaching: {
    steps: [click('button', 'Pause'), click('button', 'Reset'), click('button', 'Examples')],
    shows: ['Find the bottleneck'],
    crop: { role: 'dialog' },
  },
  presenting: {
    steps: [
      openLesson('Overload'),
      click('button', 'Show the idea'),
      see('0:01.0'),
      press('ArrowRight'),
      see('0:02.0'),
    ],
    shows: ['three become five', 'Overloaded'],
  },
  lessons: {
    steps: [
      openLesson('Fractions of a bucket'),
      select('barrel'),
      set('Starting amount', '2.83'),
      click('button', 'Check my answer'),
      press('ControlOrMeta+i'),
      FIT,
    ],
    shows: ['Shelf had 6 Water Bottle'],
  },
  handouts: {
    steps: [openLesson('Overload'), openHandout, see('Check my answer'), press('ControlOrMeta+i'), FIT],
    shows: ['Check my answer', 'Walk through'],
  },
};
