import { Button } from '../../../ui/button.tsx';
import { RefusalMessage } from '../../../ui/refusal-message.tsx';
import './attachments.css';
import { Trash2 } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { patched } from '../../../../core/base/plain-data.ts';
import { setAttachmentTypes } from '../../../../core/editing/edits/attachments.ts';
import { ATTACHMENT_TYPE_FIELDS } from '../../../../core/file/sections/attachments.ts';
import { valueField } from '../../../../core/kinds/api/attachment-field.ts';
import type { AttachmentType } from '../../../../core/model/attachment.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { useRefusal } from '../../../forms/field-row.tsx';
import { TextBox } from '../../../forms/text-box.tsx';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { Fold } from '../../../ui/fold.tsx';

const EDITED = ['name', 'type', 'unit', 'default', 'saved', 'kept', 'shownTo'] as const;

function store(types: readonly AttachmentType[]): string | undefined {
  return applyEdit('Change Custom Fields', (scenario) => setAttachmentTypes(scenario, types));
}

/** Declares the scenario's custom fields. An id comes from the first name, and then stays. */
export function AttachmentTypes(): ReactElement {
  const id = useId();
  const declared = useDocument(({ scenario }) => scenario.attachmentTypes);
  const types = declared ?? [];
  const [refusal, add] = useRefusal(declared, (text) => {
    const name = String(text).trim();
    return name === '' ? undefined : store([...types, { id: name.toLowerCase().replace(/\s+/g, '-'), name }]);
  });
  const change = (type: AttachmentType, key: string, value: unknown): string | undefined => {
    const next = patched(type, { ...(key === 'type' && { default: null, unit: null }), [key]: value });
    return store(types.map((each) => (each === type ? next : each)));
  };
  return (
    <>
      {types.map((type) => (
        <Fold key={type.id} title={type.name ?? type.id}>
          {EDITED.filter((key) => key !== 'unit' || (type.type ?? 'number') === 'number').map((key) => (
            <FieldEditor
              key={`${key}/${key === 'default' && type.type}`}
              field={key === 'default' ? valueField({ id: 'Default', type: type.type }) : ATTACHMENT_TYPE_FIELDS[key]}
              value={type[key]}
              commit={(value) => change(type, key, value)}
            />
          ))}
          <Button look="small outlined" onClick={() => store(types.filter((each) => each !== type))} icon={Trash2}>
            Remove with its values
          </Button>
        </Fold>
      ))}
      <div className="field-stack">
        <label htmlFor={id}>Add a field</label>
        <TextBox id={id} text="" placeholder="Its name, such as Cost" invalid={refusal !== undefined} commit={add} />
        <RefusalMessage id={`${id}-message`} reason={refusal} />
      </div>
    </>
  );
}
