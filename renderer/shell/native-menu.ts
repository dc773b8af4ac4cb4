import { host } from '../host/app-host.ts';
import { isEnabled, onCommandStates, runCommand } from '../commands/command.ts';
import { COMMANDS } from '../commands/commands.ts';

function sendMenu(): void {
  host.setMenu(
    COMMANDS.filter(({ unlisted }) => !unlisted).map((command) => {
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
    const command = COMMANDS.find((each) => each.id === id);
    if (command) runCommand(command);
  });
}
