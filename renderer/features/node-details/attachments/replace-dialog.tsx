import { currentRegistry, registryOptions } from '../../../state/registry.ts';
import { Button } from '../../../ui/button.tsx';
import './attachments.css';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { replaceKind } from '../../../../core/editing/edits/renew.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { KindBadge } from '../../../ui/kind-badge.tsx';

/** The nodes for which the dialog is open. */
export const useReplacing = create<{ readonly ids?: readonly string[] }>(() => ({}));

export function ReplaceDialog(): ReactElement | null {
  const { ids } = useReplacing();
  if (!ids) return null;
  const close = (): void => useReplacing.setState({ ids: undefined });
  const replace = (kind: string): void => {
    close();
    applyEdit('Replace', (scenario) => replaceKind(scenario, ids, kind, registryOptions));
  };
  return (
    <Dialog title="Replace with" className="replace-dialog" onClose={close}>
      <p className="muted">Settings start afresh. The name, the place, kept attachments and the links that fit stay.</p>
      <div>
        {currentRegistry().kinds.map((kind) => (
          <Button key={kind.id} title={kind.summary} onClick={() => replace(kind.id)}>
            <KindBadge kind={kind} />
            {kind.name}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
