import { revised } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { reviseHolders, withAttached } from '../../file/strip.ts';
import { readValue } from '../../file/values/read-value.ts';
import { valueField } from '../../kinds/api/attachment-field.ts';
import { type AttachmentType, attached, BUILT_IN_ATTACHMENTS, type Holder } from '../../model/attachment.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Edit, refused, withLists } from './edit.ts';
import { setTopLevel } from './top-level.ts';

export interface Parts {
  readonly nodes?: Iterable<string>;
  readonly links?: Iterable<string>;
}

/** Applies `change` to the entries that have one of these ids. */
export function reviseChosen<Entry extends { readonly id: string }>(
  entries: readonly Entry[],
  ids: Iterable<string> | undefined,
  change: (entry: Entry) => Entry,
): readonly Entry[] {
  const chosen = new Set(ids);
  return revised(entries, (entry) => (chosen.has(entry.id) ? change(entry) : entry));
}

/** Sets one value on nodes and links, or on the scenario. A blank value restores the default. */
export function setAttachment(scenario: Scenario, on: Parts | 'scenario', id: string, typed: unknown): Edit {
  const type = [...BUILT_IN_ATTACHMENTS, ...(scenario.attachmentTypes ?? [])].find((each) => each.id === id);
  if (!type) return refused(`There is no attachment type ${quote(id)}.`);
  const read = readValue(valueField(type), typed, catalogOf(scenario));
  if (!read.ok) return refused(read.reason);
  const set = <Of extends Holder>(holder: Of): Of => withAttached(holder, { [id]: read.value });
  if (on === 'scenario') return { ok: true, dropped: [], scenario: set(scenario) };
  const lists = {
    nodes: reviseChosen(scenario.nodes, on.nodes, set),
    links: reviseChosen(scenario.links, on.links, set),
  };
  return { ok: true, dropped: [], scenario: withLists(scenario, lists) };
}

/** Replaces the declared types. Values follow a changed type where they can be read as it, and go with a removed one. */
export function setAttachmentTypes(scenario: Scenario, types: readonly AttachmentType[]): Edit {
  const listed = setTopLevel(scenario, { attachmentTypes: types.length > 0 ? types : null });
  if (!listed.ok) return listed;
  const now = new Map(listed.scenario.attachmentTypes?.map((type) => [type.id, type]));
  const before = new Map(scenario.attachmentTypes?.map((type) => [type.id, type]));
  const dropped: string[] = [];
  let next = listed.scenario;
  for (const [id, { name = id }] of new Map([...before, ...now])) {
    const type = now.get(id);
    if (type && before.has(id) && before.get(id)?.type === type.type) continue;
    let lost = 0;
    next = reviseHolders(next, (holder) => {
      const value = attached(holder, id);
      if (value === undefined) return holder;
      const read = type && readValue(valueField(type), value, catalogOf(scenario));
      if (!read?.ok) lost++;
      return withAttached(holder, { [id]: read?.ok ? read.value : null });
    });
    if (lost > 0) dropped.push(`Removed ${lost === 1 ? '1 value' : `${lost} values`} of ${quote(name)}.`);
  }
  return { ok: true, dropped, scenario: next };
}
