import { useSelector } from '@xstate/react';
import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { documentActor } from '../state/file/document-actor.ts';
import { isUnsaved } from '../state/file/document-machine.ts';
import { save } from '../state/file/file-actions.ts';
import { Button } from '../ui/button.tsx';

/** Shown for as long as there is unsaved work that could not be autosaved. */
export function AutosaveNotice(): ReactElement | null {
  const fault = useSelector(documentActor, ({ context }) => isUnsaved(context) && context.autosaveFault);
  if (!fault) return null;
  return (
    <div className="notice" data-tone="warning" role="alert">
      <TriangleAlert size={16} aria-hidden />
      <div>
        <strong>Autosave is not working.</strong> {fault} Save your work to keep it safe.
      </div>
      <Button look="outlined" onClick={save}>
        Save Now
      </Button>
    </div>
  );
}
