import type { MenuSubject } from './context-menu-store.ts';

/** Each names commands by id, or a whole group of them as `group:name`. One with a label is a submenu. */
export interface MenuSection {
  readonly label?: string;
  readonly names: readonly string[];
}

export const MENU_SECTIONS: Readonly<Record<MenuSubject, readonly MenuSection[]>> = {
  node: [
    { names: ['rename', 'add-linked', 'link', 'pin-chart'] },
    { names: ['group:nodes'] },
    { names: ['group', 'fold-group'] },
    { names: ['delete'] },
  ],
  link: [{ names: ['settings', 'pin-chart', 'reset-to-defaults'] }, { names: ['upstream', 'downstream'] }, { names: ['delete'] }],
  group: [{ names: ['rename', 'fold-group', 'ungroup', 'save-group'] }, { names: ['delete'] }],
  canvas: [
    { names: ['add-node', 'add-note'] },
    { names: ['find', 'select-all', 'tidy-layout', 'fit-view'] },
    { names: ['group:help'] },
  ],
};
