import { useSelector } from '@xstate/react';
import type { ReactElement } from 'react';
import type { LeftDraft } from '../host/host.ts';
import { documentActor } from '../state/file/document-actor.ts';
import { BadFile, titleOf } from '../state/file/document-machine.ts';
import { discardDraft, loadChangedFile, restoreDraft } from '../state/file/file-actions.ts';
import { Dialog } from '../ui/dialog.tsx';
import { MessageList } from '../ui/message-list.tsx';

type Answer = 'save' | 'overwrite' | 'saveAs' | 'discard' | 'cancel';

function AnswerButton({
  answer,
  words,
  primary,
}: {
  answer: Answer | (() => void);
  words: string;
  primary?: boolean;
}): ReactElement {
  return (
    <button
      type="button"
      className={primary ? 'button primary' : 'button outlined'}
      onClick={() => (typeof answer === 'function' ? answer() : documentActor.send({ type: answer }))}
    >
      {words}
    </button>
  );
}

function cancel(): void {
  documentActor.send({ type: 'cancel' });
}

function messagesOf(error: unknown): readonly string[] {
  if (error instanceof BadFile) return error.problems;
  return [error instanceof Error ? error.message : String(error)];
}

function RecoveryDialog({ draft }: { draft: LeftDraft }): ReactElement {
  const when = new Date(draft.keptAt).toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
  return (
    <Dialog title="Restore unsaved work?" onClose={cancel}>
      <p>Tickworks stopped before the changes to “{draft.title}” were saved.</p>
      <p className="muted">They were autosaved on {when}.</p>
      <footer>
        <AnswerButton answer={discardDraft} words="Discard" />
        <AnswerButton answer="cancel" words="Later" />
        <AnswerButton answer={() => restoreDraft(draft)} words="Restore" primary />
      </footer>
    </Dialog>
  );
}

/** The question or the failure, if any, on which the document is waiting. */
export function DocumentDialogs(): ReactElement | null {
  const { value, context } = useSelector(documentActor, (snapshot) => snapshot);
  const { error, left, file } = context;
  const state = value.file;
  switch (state) {
    case 'recovering':
      return left ? <RecoveryDialog draft={left} /> : null;
    case 'conflicted':
      return (
        <Dialog key={state} title={`“${titleOf(context)}” was changed by another program`} onClose={cancel}>
          <p className="muted">Nothing has been written. Save As keeps both versions; the other choices give up one.</p>
          <footer>
            <AnswerButton answer={() => file?.handle && loadChangedFile(file.handle)} words="Load Theirs" />
            <AnswerButton answer="overwrite" words="Overwrite" />
            <AnswerButton answer="cancel" words="Cancel" />
            <AnswerButton answer="saveAs" words="Save As…" primary />
          </footer>
        </Dialog>
      );
    case 'confirming':
      return (
        <Dialog key={state} title={`Save the changes to “${titleOf(context)}”?`} onClose={cancel}>
          <p className="muted">They will be lost if you don’t.</p>
          <footer>
            <AnswerButton answer="discard" words="Don’t Save" />
            <AnswerButton answer="cancel" words="Cancel" />
            <AnswerButton answer="save" words="Save" primary />
          </footer>
        </Dialog>
      );
    case 'saveFailed':
      return (
        <Dialog key={state} title={`“${titleOf(context)}” could not be saved`} onClose={cancel}>
          <MessageList messages={messagesOf(error)} />
          <p className="muted">Your work is still open, and no file has changed. You can save it somewhere else.</p>
          <footer>
            <AnswerButton answer="cancel" words="Cancel" />
            <AnswerButton answer="save" words="Try Again" />
            <AnswerButton answer="saveAs" words="Save As…" primary />
          </footer>
        </Dialog>
      );
    case 'openFailed':
      return (
        <Dialog
          key={state}
          title={`${error instanceof BadFile ? `“${error.fileName}”` : 'The file'} could not be opened`}
          onClose={cancel}
        >
          <MessageList messages={messagesOf(error)} />
          <p className="muted">Nothing has changed, in the editor or in the file.</p>
          <footer>
            <AnswerButton answer="cancel" words="OK" primary />
          </footer>
        </Dialog>
      );
    default:
      return null;
  }
}
