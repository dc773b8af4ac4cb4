import { z } from 'zod';
import { quote } from '../../base/problem.ts';
import { sameWord } from '../../base/spelling.ts';
import { valueField } from '../../kinds/api/attachment-field.ts';
import { field } from '../../kinds/api/field.ts';
import { type AttachmentType, BUILT_IN_ATTACHMENTS } from '../../model/attachment.ts';
import { type FileField, hooked, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { readRecord } from '../values/read-field.ts';
import { idField } from '../values/read-id.ts';

/** The types that each reading has met. An edit's reading meets none, and passes their values through. */
const declared = new WeakMap<ReadContext, readonly AttachmentType[]>();

function typesIn(reading: ReadContext): readonly AttachmentType[] {
  return declared.get(reading) ?? BUILT_IN_ATTACHMENTS;
}

function declare(type: AttachmentType, reading: ReadContext): AttachmentType {
  if (type.id === undefined) return type;
  const ids = typesIn(reading).map(({ id }) => id);
  const twin = ids.includes(type.id) ? type.id : sameWord(type.id, ids);
  if (twin === undefined) declared.set(reading, [...typesIn(reading), type]);
  else reading.error(`There is an attachment type ${quote(twin)} already.`, 'id');
  return type;
}

export const ATTACHMENT_TYPE_FIELDS = {
  id: required(idField('Id')),
  name: field.text('Name', {}),
  type: field.choice('Type', { number: 'Number', text: 'Text', flag: 'Flag' }, { default: 'number' }),
  unit: field.text('Unit', { absent: 'none' }),
  default: hooked(field.text('Default', {}), {
    by: ({ type }) => valueField({ id: 'Default', type: type as AttachmentType['type'] }),
  }),
  saved: field.flag('Saved', { default: true, help: 'Off: values last until the scenario is closed.' }),
  kept: field.flag('Kept', { default: true, help: 'Off: a value goes when its holder is reset or replaced.' }),
  shownTo: field.choice('Shown to', { everyone: 'Everyone', presenter: 'Presenter' }, { default: 'everyone' }),
};

export const ATTACHMENT_TYPES: FileField = field.list(
  'Attachment types',
  hooked(field.record('Attachment type', ATTACHMENT_TYPE_FIELDS), { finish: declare }),
);

export const ATTACHMENTS: FileField = hooked(field.text('Attachments', { help: 'Values by attachment type id.' }), {
  schema: z.record(z.string(), z.unknown()),
  read: (raw, reading) =>
    readRecord(Object.fromEntries(typesIn(reading).map((type) => [type.id, valueField(type)])), raw, reading),
});
