import type { AttachmentType } from '../../model/attachment.ts';
import type { Field } from './field.ts';
import { field } from './field.ts';

/** Describes one value of this type, for reading and for editing. */
export function valueField({ id, name = id, type = 'number', unit, default: usual }: AttachmentType): Field {
  if (type === 'flag') return field.flag(name, { default: usual === true });
  if (type === 'text') return field.text(name, { default: usual as string | undefined });
  return field.number(name, { default: (usual as number | undefined) ?? 0, unit });
}
