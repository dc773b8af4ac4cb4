import { useSelector } from '@xstate/react';
import { OctagonAlert, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { documentActor } from '../state/file/document-actor.ts';
import { useLive } from '../state/run/live-store.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { MessageList } from '../ui/message-list.tsx';
import { AutosaveNotice } from './autosave-notice.tsx';

/** What stays above the canvas until it is dealt with: a run that stopped, and a file's warnings. */
export function Notices(): ReactElement {
  const fault = useLive((live) => live.fault);
  const warnings = useSelector(documentActor, ({ context }) => context.warnings);
  return (
    <>
      <AutosaveNotice />
      {fault && (
        <div className="notice" data-tone="danger" role="alert">
          <OctagonAlert size={16} aria-hidden />
          <div>
            <strong>The run has stopped.</strong> {fault} Press Reset to start again.
          </div>
        </div>
      )}
      {warnings.length > 0 && (
        <div className="notice" data-tone="warning" role="alert">
          <TriangleAlert size={16} aria-hidden />
          <div>
            <strong>The file opened with {warnings.length === 1 ? 'a warning' : `${warnings.length} warnings`}.</strong>
            <MessageList messages={warnings} />
          </div>
          <IconButton icon={X} label="Dismiss warnings" onClick={() => documentActor.send({ type: 'warningsRead' })} />
        </div>
      )}
    </>
  );
}
