import { isEnabled, onCommandStates, runCommand } from '../commands/command.ts';
import { allCommands, commandNamed } from '../commands/commands.ts';
import { host } from '../host/app-host.ts';

function sendMenu(): void {
  host.setMenu(
    allCommands()
      .filter(({ unlisted }) => !unlisted)
      .map((command) => {
        const { id, label, menu, group, shortcuts } = command;
        return {
          id,
          label,
          menu,
          group,
          shortcut: shortcuts?.[0],
          enabled: isEnabled(command),
          checked: command.checked?.(),
        };
      }),
  );
}

export function connectNativeMenu(): void {
  sendMenu();
  onCommandStates(sendMenu);
  host.onCommand((id) => {
    const command = commandNamed(id);
    if (command) runCommand(command);
  });
}
