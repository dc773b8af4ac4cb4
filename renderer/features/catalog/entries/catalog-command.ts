import { BookOpen } from 'lucide-react';
import type { Command } from '../../../commands/command.ts';
import { showCatalog } from './catalog-store.ts';

export const catalogCommand: Command = {
  id: 'catalog',
  teacherOnly: true,
  label: 'Catalog…',
  menu: 'Edit',
  group: 'catalog',
  icon: BookOpen,
  run: () => showCatalog({ list: 'recipes' }),
};
