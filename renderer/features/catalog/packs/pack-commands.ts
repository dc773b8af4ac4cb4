import { BookMarked, Boxes, PackagePlus } from 'lucide-react';
import type { Command } from '../../../commands/command.ts';
import { showPacks } from '../../../state/document/pack-store.ts';
import { showRecipes } from '../recipes/browser-store.ts';
import { importPacks } from './pack-actions.ts';
import { chooseSources } from './pack-sources.ts';

const PACKS = { menu: 'File', group: 'packs' } as const;

export const PACK_COMMANDS: readonly Command[] = [
  {
    ...PACKS,
    id: 'import-pack',
    teacherOnly: true,
    label: 'Import Pack or Mod…',
    icon: PackagePlus,
    run() {
      // A click in a native menu is no gesture in the page, and without one no file dialog opens.
      if (navigator.userActivation.isActive) chooseSources('archives', importPacks);
      else showPacks(true);
    },
  },
  { ...PACKS, id: 'packs', teacherOnly: true, label: 'Packs…', icon: Boxes, run: () => showPacks(true) },
  {
    id: 'recipes',
    teacherOnly: true,
    label: 'Browse Recipes…',
    menu: 'Edit',
    group: 'catalog',
    icon: BookMarked,
    shortcuts: ['B'],
    run: () => showRecipes({}),
  },
];
