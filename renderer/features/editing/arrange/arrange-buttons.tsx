import type { ScenarioNode } from '../../../../core/model/scenario.ts';
import './arrange.css';
import type { ReactElement } from 'react';
import { CommandButton } from '../../../commands/command-button.tsx';
import { ARRANGE_COMMANDS } from './arrange-commands.ts';

export function ArrangeButtons({ nodes }: { nodes: readonly ScenarioNode[] }): ReactElement | null {
  if (nodes.length < 2) return null;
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
