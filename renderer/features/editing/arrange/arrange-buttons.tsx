import './arrange.css';
import type { ReactElement } from 'react';
import { CommandButton } from '../../../commands/command-button.tsx';
import { ARRANGE_COMMANDS } from './arrange-commands.ts';

export function ArrangeButtons(): ReactElement {
  return (
    <section aria-label="Arrange">
      <div className="arrange-buttons">
        {ARRANGE_COMMANDS.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
    </section>
  );
}
