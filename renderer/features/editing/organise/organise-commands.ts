import { BookmarkPlus, Group, LogIn, LogOut, Minimize2, StickyNote, Ungroup, Workflow } from 'lucide-react';
import { groupTreeOf } from '../../../../core/model/group-tree.ts';
import type { Command } from '../../../commands/command.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { useEnteredGroup } from '../../../state/document/entered-group.ts';
import { enterGroup, selectedGroups, setCollapsed } from '../../../state/group-actions.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { groupSelection, ungroup } from './group-edits.ts';
import { startNote } from './note-draft.ts';
import { saveGroup } from './saved-groups.ts';
import { tidyUp } from './tidy-up.ts';

const ORGANISING = { menu: 'Edit', group: 'organise' } as const;
const ON_GROUPS = { menu: 'Edit', group: 'groups', enabled: (): boolean => selectedGroups().length > 0 } as const;

function toggleGroups(): void {
  const groups = selectedGroups();
  setCollapsed(groups, !groups.every(({ collapsed }) => collapsed));
}

export const ORGANISE_COMMANDS: readonly Command[] = [
  {
    ...ORGANISING,
    id: 'tidy-layout',
    label: 'Tidy Layout',
    icon: Workflow,
    shortcuts: ['L'],
    enabled: () => currentScenario().nodes.length > 1,
    run: tidyUp,
  },
  { ...ORGANISING, id: 'add-note', label: 'Add Note', icon: StickyNote, shortcuts: ['N'], run: startNote },
  {
    ...ON_GROUPS,
    id: 'group',
    label: 'Group',
    icon: Group,
    shortcuts: ['Mod+G'],
    enabled: () => useSelection.getState().nodes.size > 0,
    run: groupSelection,
  },
  {
    ...ON_GROUPS,
    id: 'ungroup',
    label: 'Ungroup',
    icon: Ungroup,
    shortcuts: ['Mod+Shift+G'],
    run: () => ungroup(selectedGroups()),
  },
  {
    ...ON_GROUPS,
    id: 'fold-group',
    label: 'Collapse or Expand Group',
    icon: Minimize2,
    shortcuts: ['G'],
    run: toggleGroups,
  },
  {
    ...ON_GROUPS,
    id: 'enter-group',
    label: 'Go Inside Group',
    icon: LogIn,
    shortcuts: ['I'],
    run: () => enterGroup(selectedGroups()[0].id),
  },
  {
    ...ON_GROUPS,
    id: 'leave-group',
    label: 'Leave Group',
    icon: LogOut,
    shortcuts: ['O'],
    enabled: () => useEnteredGroup.getState().id !== undefined,
    run: () => enterGroup(groupTreeOf(currentScenario()).group(useEnteredGroup.getState().id)?.parent),
  },
  {
    ...ON_GROUPS,
    id: 'save-group',
    label: 'Save Group to Library',
    icon: BookmarkPlus,
    run: () => selectedGroups().forEach(saveGroup),
  },
];
