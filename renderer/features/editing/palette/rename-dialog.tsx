import { type FormEvent, type ReactElement, useLayoutEffect, useRef } from 'react';
import { labelNode } from '../../../../core/editing/edits.ts';
import { groupName } from '../../../../core/model/group-tree.ts';
import { focusCanvas } from '../../../canvas/focus.ts';
import { soleCard, soleGroup } from '../../../canvas/selected-parts.ts';
import { edit } from '../../../state/document/document-store.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { renameGroup } from '../organise/group-edits.ts';
import { closePalette } from './palette-store.ts';

/** Names the selected node, or the selected group. */
export function RenameDialog(): ReactElement {
  const [card, group] = [soleCard(), soleGroup()];
  const name = card?.name ?? (group && groupName(group));
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const rename = (event: FormEvent): void => {
    event.preventDefault();
    const text = input.current?.value ?? '';
    closePalette();
    focusCanvas();
    if (text === name) return;
    if (card) edit('Rename', (scenario) => labelNode(scenario, card.id, text));
    else if (group) renameGroup(group, text);
  };
  return (
    <Dialog title={card ? 'Rename node' : 'Rename group'} className="palette" onClose={closePalette}>
      <form className="rename-form" onSubmit={rename}>
        <div className="box">
          <input ref={input} aria-label="Name" defaultValue={name} spellCheck={false} autoComplete="off" />
        </div>
        <button type="submit" className="button primary">
          Rename
        </button>
      </form>
    </Dialog>
  );
}
