import { useSelector } from '@xstate/react';
import type { ReactElement } from 'react';
import { AppMenu } from '../commands/app-menu.tsx';
import { CommandButton, NamedCommandButton } from '../commands/command-button.tsx';
import { windowParts } from '../features/feature.ts';
import { host } from '../host/app-host.ts';
import { documentActor } from '../state/file/document-actor.ts';
import { isUnsaved, titleOf } from '../state/file/document-machine.ts';
import logo from '../ui/logo.svg?no-inline';
import { drawParts } from '../ui/slots.tsx';
import { openCommand, saveCommand } from './commands/file-commands.ts';
import { redoCommand, undoCommand } from './commands/history-commands.ts';
import { inspectorCommand, libraryCommand, themeCommand } from './commands/view-commands.ts';

export function DocumentTitle(): ReactElement {
  const title = useSelector(documentActor, ({ context }) => titleOf(context));
  const unsaved = useSelector(documentActor, ({ context }) => isUnsaved(context));
  return (
    <div className="document-title">
      <h1 title={title}>{title}</h1>
      {unsaved && <span className="muted">Edited</span>}
    </div>
  );
}

export function TopBar(): ReactElement {
  return (
    <header className="top-bar">
      <div className="top-bar-side">
        <img className="logo" src={logo} alt="Tickworks" width={24} height={24} />
        {host.kind === 'browser' && <AppMenu />}
        <CommandButton command={openCommand} />
        <CommandButton command={saveCommand} />
        <DocumentTitle />
      </div>
      {drawParts(windowParts('topBarParts'), {})}
      <div className="top-bar-side top-bar-end">
        <CommandButton command={undoCommand} />
        <CommandButton command={redoCommand} />
        <NamedCommandButton id="examples" worded />
        <NamedCommandButton id="present" />
        <CommandButton command={themeCommand} />
        <CommandButton command={libraryCommand} />
        <CommandButton command={inspectorCommand} />
      </div>
    </header>
  );
}
