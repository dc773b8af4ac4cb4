import type { MenuSubject } from './context-menu-store.ts';

/** Each names commands by id, or a whole group of them as `group:name`. One with a label is a submenu. */
export interface MenuSection {
  readonly label?: string;
  readonly names: readonly string[];
}

const CLIPBOARD: MenuSection = { names: ['cut', 'copy', 'duplicate'] };
const ALIGNING: MenuSection = { label: 'Align', names: ['group:align', 'group:distribute'] };

export const MENU_SECTIONS: Readonly<Record<MenuSubject, readonly MenuSection[]>> = {
  node: [
    { names: ['rename', 'add-linked', 'link', 'pin-chart'] },
    CLIPBOARD,
    { names: ['power-all', 'feed-missing'] },
    { names: ['group:nodes'] },
    { names: ['group', 'fold-group'] },
    ALIGNING,
    { names: ['delete'] },
  ],
  link: [
    { names: ['settings', 'use-first', 'pin-chart', 'reset-to-defaults'] },
    { names: ['upstream', 'downstream'] },
    { names: ['delete'] },
  ],
  group: [
    { names: ['enter-group', 'rename', 'fold-group', 'ungroup', 'save-group'] },
    ALIGNING,
    CLIPBOARD,
    { names: ['delete'] },
  ],
  canvas: [
    { names: ['add-node', 'add-note', 'paste'] },
    { names: ['power-all', 'feed-missing', 'leave-group'] },
    { names: ['find', 'select-all', 'tidy-layout', 'fit-view'] },
    { names: ['group:help'] },
  ],
};
