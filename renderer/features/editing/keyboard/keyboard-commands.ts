import {
  Cable,
  Command as CommandIcon,
  GitBranchPlus,
  Keyboard,
  Pencil,
  Plus,
  Search,
  SlidersHorizontal,
} from 'lucide-react';
import type { Position } from '../../../../core/model/scenario.ts';
import { focusInspector, focusNextPanel } from '../../../canvas/focus.ts';
import { soleCard, soleGroup } from '../../../canvas/selected-parts.ts';
import type { Command } from '../../../commands/command.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { menuPosition, openMenuOnSelection } from '../context-menu/context-menu-store.ts';
import { hasSelection } from '../edit-commands.ts';
import { showPalette } from '../palette/palette-store.ts';
import { follow, nextLink, walk } from './walking.ts';

const BUILDING = { menu: 'Edit', group: 'build' } as const;
const WALKING = { menu: 'View', group: 'go', unlisted: true } as const;
const HEADINGS: readonly (readonly [string, Position])[] = [
  ['Left', { x: -1, y: 0 }],
  ['Right', { x: 1, y: 0 }],
  ['Up', { x: 0, y: -1 }],
  ['Down', { x: 0, y: 1 }],
];

const hasNodes = (): boolean => currentScenario().nodes.length > 0;

export const BUILD_COMMANDS: readonly Command[] = [
  {
    ...BUILDING,
    id: 'add-node',
    label: 'Add Node…',
    icon: Plus,
    shortcuts: ['A'],
    run: () => showPalette('add', menuPosition()),
  },
  {
    ...BUILDING,
    id: 'add-linked',
    label: 'Add Linked Node…',
    icon: GitBranchPlus,
    shortcuts: ['Shift+A'],
    enabled: () => Boolean(soleCard()),
    run: () => showPalette('add-linked'),
  },
  {
    ...BUILDING,
    id: 'link',
    label: 'Link To…',
    icon: Cable,
    shortcuts: ['C'],
    enabled: () => Boolean(soleCard()),
    run: () => showPalette('link'),
  },
  {
    ...BUILDING,
    id: 'rename',
    label: 'Rename…',
    icon: Pencil,
    shortcuts: ['F2'],
    enabled: () => Boolean(soleCard() ?? soleGroup()),
    run: () => showPalette('rename'),
  },
  {
    ...BUILDING,
    id: 'find',
    label: 'Find Node…',
    icon: Search,
    shortcuts: ['Mod+F', '/'],
    enabled: hasNodes,
    run: () => showPalette('find'),
  },
];

const paletteCommand: Command = {
  id: 'palette',
  menu: 'View',
  group: 'help',
  label: 'Commands…',
  icon: CommandIcon,
  shortcuts: ['Mod+K'],
  run: () => showPalette('commands'),
};

export const KEYBOARD_COMMANDS: readonly Command[] = [
  paletteCommand,
  {
    id: 'shortcuts',
    menu: 'View',
    group: 'help',
    label: 'Keyboard Shortcuts',
    icon: Keyboard,
    shortcuts: ['?'],
    run: () => showPalette('shortcuts'),
  },
  ...[false, true].flatMap((extend) =>
    HEADINGS.map(([name, heading]): Command => {
      const [verb, keys] = extend ? ['Extend Selection', 'Alt+Shift'] : ['Go', 'Alt'];
      return {
        ...WALKING,
        id: `${extend ? 'extend' : 'go'}-${name.toLowerCase()}`,
        label: `${verb} ${name}`,
        shortcuts: [`${keys}+Arrow${name}`],
        sheetRow: [extend ? 'Select It Too' : 'Next Node', `${keys}+Arrows`],
        enabled: hasNodes,
        run: () => walk(heading, extend),
      };
    }),
  ),
  {
    ...WALKING,
    id: 'downstream',
    label: 'Go Downstream',
    shortcuts: ['Mod+ArrowRight'],
    enabled: hasSelection,
    run: () => follow('to'),
  },
  {
    ...WALKING,
    id: 'upstream',
    label: 'Go Upstream',
    shortcuts: ['Mod+ArrowLeft'],
    enabled: hasSelection,
    run: () => follow('from'),
  },
  { ...WALKING, id: 'next-link', label: 'Next Link', shortcuts: ['E'], enabled: hasSelection, run: () => nextLink(1) },
  {
    ...WALKING,
    id: 'previous-link',
    label: 'Previous Link',
    shortcuts: ['Shift+E'],
    enabled: hasSelection,
    run: () => nextLink(-1),
  },
  {
    ...WALKING,
    id: 'settings',
    label: 'Edit Settings',
    icon: SlidersHorizontal,
    shortcuts: ['Enter'],
    run: focusInspector,
  },
  {
    ...WALKING,
    id: 'context-menu',
    label: 'Context Menu',
    shortcuts: ['Shift+F10', 'ContextMenu'],
    run: openMenuOnSelection,
  },
  { ...WALKING, id: 'next-panel', label: 'Next Panel', shortcuts: ['F6'], run: () => focusNextPanel(1) },
  { ...WALKING, id: 'previous-panel', label: 'Previous Panel', shortcuts: ['Shift+F6'], run: () => focusNextPanel(-1) },
];
