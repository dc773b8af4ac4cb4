import './attachments.css';
import { type ReactElement, useId } from 'react';
import { type Parts, setAttachment } from '../../../../core/editing/edits/attachments.ts';
import { valueField } from '../../../../core/kinds/api/attachment-field.ts';
import {
  type AttachmentType,
  attached,
  BUILT_IN_ATTACHMENTS,
  type Holder,
  totalOf,
} from '../../../../core/model/attachment.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { MIXED } from '../../../forms/field-props.ts';
import { TextBox } from '../../../forms/text-box.tsx';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { useDocument } from '../../../state/document/document-store.ts';

function commonValue(holders: readonly Holder[], { id, default: usual }: AttachmentType): unknown {
  const first = attached(holders[0], id);
  return holders.every((holder) => (attached(holder, id) ?? usual) === (first ?? usual)) ? first : MIXED;
}

function traitsOf({ saved, kept, shownTo }: AttachmentType): string | undefined {
  const traits = [
    saved === false && 'Not saved.',
    kept === false && 'Lost on reset or replacement.',
    shownTo === 'presenter' && 'Presenter only.',
  ];
  return traits.filter(Boolean).join(' ') || undefined;
}

/** Each number summed over the holders, and each flag counted. */
export function AttachmentTotals({
  holders,
  label,
}: {
  holders: readonly Holder[];
  label: string;
}): ReactElement | null {
  const types = useDocument(({ scenario }) => scenario.attachmentTypes)?.filter(({ type }) => type !== 'text');
  if (!types?.length) return null;
  return (
    <div className="attachment-totals">
      <small className="muted">{label}</small>
      {types.map((type) => {
        const total = totalOf(type, holders).toLocaleString('en-US', { maximumFractionDigits: 15 });
        return (
          <div key={type.id} className="systems-line">
            <span>{type.name ?? type.id}</span>
            <output aria-label={`Total ${type.name ?? type.id}`}>
              {type.type === 'flag' ? `${total} of ${holders.length}` : `${total} ${type.unit ?? ''}`}
            </output>
          </div>
        );
      })}
    </div>
  );
}

/** The custom fields and the notes of one holder, or what several have in common. */
export function AttachmentValues({
  holders,
  on,
}: {
  holders: readonly Holder[];
  on: Parts | 'scenario';
}): ReactElement {
  const prefix = useId();
  const types = useDocument(({ scenario }) => scenario.attachmentTypes) ?? [];
  const set = ({ id, name = id }: AttachmentType, value: unknown): string | undefined =>
    applyEdit(`Change ${name}`, (scenario) => setAttachment(scenario, on, id, value));
  const known = new Set([...BUILT_IN_ATTACHMENTS, ...types].map(({ id }) => id));
  const unknown = new Set(
    holders.flatMap(({ attachments = {} }) => Object.keys(attachments).filter((id) => !known.has(id))),
  );
  return (
    <>
      {types.map((type) => (
        <FieldEditor
          key={`${type.id}/${type.type}`}
          field={{ ...valueField(type), help: traitsOf(type) }}
          value={commonValue(holders, type)}
          commit={(value) => set(type, value)}
        />
      ))}
      {holders.length === 1 &&
        BUILT_IN_ATTACHMENTS.map((type) => (
          <div key={type.id} className="field-stack">
            <label htmlFor={prefix + type.id}>{type.name}</label>
            <TextBox
              id={prefix + type.id}
              multiline
              text={String(attached(holders[0], type.id) ?? '')}
              placeholder={type.shownTo === 'presenter' ? 'Not for the audience' : 'For everyone'}
              commit={(text) => set(type, text)}
            />
          </div>
        ))}
      {unknown.size > 0 && (
        <p className="field-message">Kept as found, with no declared type: {[...unknown].join(', ')}.</p>
      )}
    </>
  );
}
