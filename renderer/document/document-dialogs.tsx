import { useSelector } from '@xstate/react';
import type { ReactElement } from 'react';
import { Dialog } from '../ui/dialog.tsx';
import { MessageList } from '../ui/message-list.tsx';
import { documentActor } from './document-actor.ts';
import { BadFile, titleOf } from './document-machine.ts';

type Answer = 'save' | 'saveAs' | 'discard' | 'cancel';

function AnswerButton({ answer, words, primary }: { answer: Answer; words: string; primary?: boolean }): ReactElement {
  return (
    <button
      type="button"
      className={primary ? 'button primary' : 'button outlined'}
      onClick={() => documentActor.send({ type: answer })}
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

/** The question or the failure, if any, on which the document is waiting. */
export function DocumentDialogs(): ReactElement | null {
  const { value: state, context } = useSelector(documentActor, (snapshot) => snapshot);
  const { error } = context;
  switch (state) {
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
          <p className="muted">Your work is still open. You can save it somewhere else.</p>
          <footer>
            <AnswerButton answer="cancel" words="Cancel" />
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
