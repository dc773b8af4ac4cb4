import { Check, ChevronRight, Menu as MenuIcon } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { Fragment, type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { host } from '../host/app-host.ts';
import type { RecentFile } from '../host/host.ts';
import { openRecent } from '../state/file/file-actions.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { type Command, MENUS, runCommand, useCommandState } from './command.ts';
import { allCommands } from './commands.ts';
import { shortcutWords } from './key-names.ts';

export function CommandItem({ command }: { command: Command }): ReactElement {
  const { enabled, checked } = useCommandState(command);
  const Mark = checked === undefined ? command.icon : checked && Check;
  const checkable = checked === undefined ? {} : { role: 'menuitemcheckbox', 'aria-checked': checked };
  return (
    <Menu.Item className="option" disabled={!enabled} onSelect={() => runCommand(command)} {...checkable}>
      <span className="option-mark">{Mark && <Mark size={15} aria-hidden />}</span>
      {command.label}
      <span className="option-note" aria-hidden>
        {command.shortcuts && shortcutWords(command.shortcuts[0])}
      </span>
    </Menu.Item>
  );
}

function CommandItems({ menu }: { menu: Command['menu'] }): ReactNode {
  return allCommands()
    .filter((command) => command.menu === menu && !command.unlisted)
    .map((command, index, all) => (
      <Fragment key={command.id}>
        {index > 0 && all[index - 1].group !== command.group && <hr />}
        <CommandItem command={command} />
      </Fragment>
    ));
}

export function Submenu({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <Menu.Sub>
      <Menu.SubTrigger className="option">
        <span className="option-mark" />
        {label}
        <span className="option-note">
          <ChevronRight size={14} aria-hidden display="block" />
        </span>
      </Menu.SubTrigger>
      <Menu.Portal>
        <Menu.SubContent className="popover" sideOffset={6} collisionPadding={8}>
          {children}
        </Menu.SubContent>
      </Menu.Portal>
    </Menu.Sub>
  );
}

function RecentFiles(): ReactElement | null {
  const [files, setFiles] = useState<readonly RecentFile[]>([]);
  useEffect(() => {
    host.recentFiles().then(setFiles, () => setFiles([]));
  }, []);
  if (files.length === 0) return null;
  return (
    <Submenu label="Open Recent">
      {files.map(({ name, folder, handle }) => (
        <Menu.Item key={handle} className="option" onSelect={() => openRecent(handle)}>
          {name}
          <span className="option-note">{folder}</span>
        </Menu.Item>
      ))}
    </Submenu>
  );
}

/** Stands in for the native menu bar in a browser. */
export function AppMenu(): ReactElement {
  const [first, ...others] = MENUS;
  return (
    // A modal menu would add a style element, which the content security policy forbids.
    <Menu.Root modal={false}>
      <Menu.Trigger asChild>
        <IconButton icon={MenuIcon} label="Menu" />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="popover" align="start" sideOffset={6}>
          <CommandItems menu={first} />
          <RecentFiles />
          <hr />
          {others.map((menu) => (
            <Submenu key={menu} label={menu}>
              <CommandItems menu={menu} />
            </Submenu>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
