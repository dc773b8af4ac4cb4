import './palette.css';
import type { ReactElement } from 'react';
import { soleCard } from '../../../canvas/selected-parts.ts';
import { commandChoices } from './command-choices.tsx';
import { linkChoices, linkedNodeChoices } from './link-choices.tsx';
import { addChoices, findChoices } from './node-choices.tsx';
import { usePalette } from './palette-store.ts';
import { RenameDialog } from './rename-dialog.tsx';
import { SearchDialog } from './search-dialog.tsx';
import { ShortcutSheet } from './shortcut-sheet.tsx';

/** The small dialogs that the keyboard opens. One shows at a time, and its choices are listed once, as it opens. */
export function Palette(): ReactElement | undefined {
  const { page, at } = usePalette();
  const card = soleCard();
  switch (page) {
    case 'commands':
      return <SearchDialog title="Commands" placeholder="Search commands" choices={commandChoices()} />;
    case 'find':
      return <SearchDialog title="Find a node" placeholder="Name, kind, id or group" choices={findChoices()} />;
    case 'add':
      return (
        <SearchDialog title="Add a node" placeholder="A node, a recipe, or “8 furnaces”" choices={addChoices(at)} />
      );
    case 'add-linked':
      return (
        card && (
          <SearchDialog
            title={`Add a node linked to ${card.name}`}
            placeholder="Search the nodes that fit"
            choices={linkedNodeChoices(card)}
            nothing="No node that fits matches."
          />
        )
      );
    case 'link':
      return (
        card && (
          <SearchDialog
            title={`Link ${card.name}`}
            placeholder="Name of the other node"
            choices={linkChoices(card)}
            nothing="No node that fits matches."
          />
        )
      );
    case 'rename':
      return <RenameDialog />;
    case 'shortcuts':
      return <ShortcutSheet />;
    default:
      return undefined;
  }
}
