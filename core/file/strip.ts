import { patched, revised } from '../base/plain-data.ts';
import { type AttachmentType, attached, BUILT_IN_ATTACHMENTS, type Holder } from '../model/attachment.ts';
import type { Scenario } from '../model/scenario.ts';

/** The holder with these values; null removes one. It is the same object if nothing changes. */
export function withAttached<Of extends Holder>(holder: Of, changes: Readonly<Record<string, unknown>>): Of {
  if (Object.entries(changes).every(([id, value]) => attached(holder, id) === (value ?? undefined))) return holder;
  const attachments = patched(holder.attachments, changes);
  return patched(holder, { attachments: Object.keys(attachments).length > 0 ? attachments : null });
}

/** Applies `change` to the scenario itself and to each node and link. */
export function reviseHolders(scenario: Scenario, change: <Of extends Holder>(holder: Of) => Of): Scenario {
  const [own, nodes, links] = [change(scenario), revised(scenario.nodes, change), revised(scenario.links, change)];
  return nodes === scenario.nodes && links === scenario.links ? own : { ...own, nodes, links };
}

/** The changes that remove the values of every type that passes `test`. */
export function removalsOf(scenario: Scenario, test: (type: AttachmentType) => boolean): Record<string, null> {
  const types = [...BUILT_IN_ATTACHMENTS, ...(scenario.attachmentTypes ?? [])];
  return Object.fromEntries(types.filter(test).map(({ id }) => [id, null]));
}

function withoutValues(scenario: Scenario, test: (type: AttachmentType) => boolean): Scenario {
  const removals = removalsOf(scenario, test);
  return reviseHolders(scenario, (holder) => withAttached(holder, removals));
}

export function withoutUnsaved(scenario: Scenario): Scenario {
  return withoutValues(scenario, ({ saved }) => saved === false);
}

function withoutStepNotes(scenario: Scenario): Scenario {
  if (!scenario.steps?.some((step) => 'notes' in step)) return scenario;
  return { ...scenario, steps: scenario.steps.map((step) => patched(step, { notes: null })) };
}

/** The scenario without the steps' notes, the presenter's values, and those values' types, whose names and defaults could tell. */
export function forAudience(scenario: Scenario): Scenario {
  const isPrivate = ({ shownTo }: AttachmentType): boolean => shownTo === 'presenter';
  // An answer's start is a whole scenario, with values of its own.
  const given = scenario.start ? patched(scenario, { start: null }) : scenario;
  // A lesson's baseline may be its solution.
  const shown = given.lesson && given.baseline !== undefined ? patched(given, { baseline: null }) : given;
  const stripped = withoutStepNotes(withoutValues(shown, isPrivate));
  const types = scenario.attachmentTypes ?? [];
  return types.some(isPrivate) ? { ...stripped, attachmentTypes: types.filter((type) => !isPrivate(type)) } : stripped;
}
