import { commandNamed } from '../../commands/commands.ts';
import { windowParts } from '../../features/feature.ts';
import { drawParts } from '../../ui/slots.tsx';
import './handout.css';
import { Info } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { CommandButton } from '../../commands/command-button.tsx';
import { useDocument } from '../../state/document/document-store.ts';
import { useIsSolving } from '../../state/document/solving.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import logo from '../../ui/logo.svg';
import { openCommand, saveCommand } from '../commands/file-commands.ts';
import { redoCommand, undoCommand } from '../commands/history-commands.ts';
import { inspectorCommand, libraryCommand, themeCommand } from '../commands/view-commands.ts';
import { DocumentTitle } from '../top-bar.tsx';

const openAnswerCommand = { ...openCommand, label: 'Open answer' };

function About(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={Info} label="About this handout" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="About this handout" className="about-handout" onClose={() => setOpen(false)}>
          <p>Made with Tickworks. It runs on this computer and sends nothing. Save your work before you close it.</p>
          <textarea readOnly aria-label="Licences" value={document.getElementById('licences')?.textContent ?? ''} />
        </Dialog>
      )}
    </>
  );
}

export function HandoutBar(): ReactElement {
  const isSolving = useIsSolving();
  const hasSteps = useDocument(({ scenario }) => Boolean(scenario.steps?.length));
  const present = commandNamed('present');
  return (
    <header className="top-bar">
      <div className="top-bar-side">
        <img className="logo" src={logo} alt="Tickworks" width={24} height={24} />
        <CommandButton command={isSolving ? openAnswerCommand : openCommand} worded={isSolving} />
        {!isSolving && <CommandButton command={saveCommand} />}
        <DocumentTitle />
      </div>
      {drawParts(windowParts('topBarParts'), {})}
      <div className="top-bar-side top-bar-end">
        <CommandButton command={undoCommand} />
        <CommandButton command={redoCommand} />
        {hasSteps && present && (
          <CommandButton command={{ ...present, label: 'Walk through' }} worded className="outlined" />
        )}
        <CommandButton command={themeCommand} />
        {!isSolving && <CommandButton command={libraryCommand} />}
        <CommandButton command={inspectorCommand} />
        <About />
      </div>
    </header>
  );
}
