import { DropdownMenu as Menu } from 'radix-ui';
import { Fragment, type ReactElement } from 'react';
import { focusCanvas } from '../../../canvas/focus.ts';
import { CommandItem, Submenu } from '../../../commands/app-menu.tsx';
import { type Command, isEnabled } from '../../../commands/command.ts';
import { allCommands } from '../../../commands/commands.ts';
import { useContextMenu } from './context-menu-store.ts';
import { MENU_SECTIONS } from './menu-sections.ts';

function usable(names: readonly string[]): Command[] {
  return names
    .flatMap((name) => allCommands().filter(({ id, group }) => id === name || `group:${group}` === name))
    .filter(isEnabled);
}

/** The canvas gets the focus back, unless the command has sent it somewhere. */
function returnFocus(event: Event): void {
  event.preventDefault();
  if (document.activeElement === document.body) focusCanvas();
}

/** The commands that can be used on what was right-clicked. */
export function ContextMenu(): ReactElement | null {
  const { open } = useContextMenu();
  if (!open) return null;
  const { subject, at } = open;
  const sections = MENU_SECTIONS[subject]
    .map(({ label, names }) => ({ label, commands: usable(names) }))
    .filter(({ commands }) => commands.length > 0);
  return (
    <Menu.Root
      key={`${at.x} ${at.y}`}
      open
      modal={false}
      onOpenChange={() => useContextMenu.setState({ open: undefined })}
    >
      <Menu.Trigger asChild>
        <span aria-hidden style={{ position: 'fixed', left: at.x, top: at.y }} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="popover"
          aria-label={`Commands for the ${subject}`}
          aria-labelledby={undefined}
          side="right"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          loop
          onCloseAutoFocus={returnFocus}
          onContextMenu={(event) => event.preventDefault()}
        >
          {sections.map(({ label, commands }, index) => {
            const items = commands.map((command) => <CommandItem key={command.id} command={command} />);
            return (
              <Fragment key={commands[0].id}>
                {index > 0 && !label && <hr />}
                {label ? <Submenu label={label}>{items}</Submenu> : items}
              </Fragment>
            );
          })}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
