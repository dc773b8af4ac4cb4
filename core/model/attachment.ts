type AttachmentValue = number | string | boolean;

/** Values by type id. One whose type is not declared may be any JSON, and is left as it is. */
type Attachments = Readonly<Record<string, unknown>>;

/** A node, a link or the scenario. */
export interface Holder {
  readonly attachments?: Attachments;
}

export interface AttachmentType {
  readonly id: string;
  readonly name?: string;
  /** `number` unless given. */
  readonly type?: 'number' | 'text' | 'flag';
  readonly unit?: string;
  readonly default?: AttachmentValue;
  /** False: values last only until the scenario is closed. */
  readonly saved?: boolean;
  /** False: a value goes when its holder is reset or replaced. */
  readonly kept?: boolean;
  readonly shownTo?: 'everyone' | 'presenter';
}

const NOTE: AttachmentType = { id: 'note', name: 'Note', type: 'text' };
export const PRESENTER_NOTE: AttachmentType = {
  id: 'presenterNote',
  name: 'Presenter’s note',
  type: 'text',
  shownTo: 'presenter',
};
export const BUILT_IN_ATTACHMENTS: readonly AttachmentType[] = [NOTE, PRESENTER_NOTE];

/** What was set on this holder, without the default. */
export function attached({ attachments }: Holder, id: string): unknown {
  return attachments && Object.hasOwn(attachments, id) ? attachments[id] : undefined;
}

/** The sum of a number over the holders, or how many have a flag on. Defaults count. */
export function totalOf(type: AttachmentType, holders: readonly Holder[]): number {
  const sum = holders.reduce((total, holder) => total + Number(attached(holder, type.id) ?? type.default ?? 0), 0);
  // Fifteen digits hide binary noise, so that 0.1 and 0.2 make 0.3.
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(15));
}
