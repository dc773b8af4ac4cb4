import type { DefaultTheme } from 'vitepress';

function section(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([name, title]) => ({ text: title, link: `/${name}` })) };
}

/** The pages that show how to do something. Each opens with a picture and a worked example. */
export const TASKS: DefaultTheme.SidebarItem[] = [
  section('Getting started', { guide: 'Your first factory', canvas: 'Reading the canvas', files: 'Your files' }),
  section('Editing', { editing: 'Editing quickly', keyboard: 'The keyboard', organising: 'Organising and exporting' }),
  section('Building', {
    factories: 'Machines, fluids and chests',
    'large-factories': 'Large factories',
    networks: 'Grids, sorting and reserves',
    systems: 'Sides, carts and computers',
    packs: 'Packs and recipes',
    'mod-machines': 'A mod’s machines',
    rotation: 'Rotation',
  }),
  section('Understanding a run', {
    explain: 'Why it stalled',
    rewind: 'Rewind and events',
    rates: 'Rates',
    charts: 'Charts and the ledger',
    sizing: 'Size to a target',
  }),
  section('Teaching', {
    teaching: 'Teaching a class',
    presenting: 'Presenting',
    lessons: 'Lessons',
    handouts: 'Handouts and links',
  }),
];

export const CONTENTS: DefaultTheme.SidebarItem[] = [
  {
    items: [
      { text: 'Welcome', link: '/' },
      { text: 'Glossary', link: '/glossary' },
    ],
  },
  ...TASKS,
  section('Reference', {
    rules: 'The rules',
    nodes: 'Nodes',
    mods: 'Mods and their formats',
    numbers: 'Typing numbers',
    'file-format': 'The scenario file',
    'command-line': 'The command line',
    library: 'The library',
  }),
  section('Developing', {
    architecture: 'Architecture',
    developing: 'Working on Tickworks',
    desktop: 'The desktop app',
    packaging: 'Packaging',
    performance: 'Performance',
  }),
];
