import { create } from 'zustand';
import { setTopLevel } from '../../../../core/editing/edits.ts';
import { LINK_FIELDS } from '../../../../core/kinds/api/link-fields.ts';
import { builtInRegistry } from '../../../../core/kinds/built-in/index.ts';
import type { Scenario, ScenarioEvent } from '../../../../core/model/scenario.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { byId } from '../../../state/document/by-id.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { type CommonSetting, commonSettings } from '../../../forms/common-settings.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { toast } from '../../../ui/toast-store.ts';

export type Target = { readonly node: string } | { readonly link: string };

/** While the dialog is open: the scenario's events that it stands for, and what it starts with in their place. */
export const useEventDialog = create<{
  open?: { readonly replaces: readonly ScenarioEvent[]; readonly drafts: readonly ScenarioEvent[] };
}>(() => ({}));

/** What an event may set, with the scenario's own values. */
export function settingsOf(scenario: Scenario, target: Target): CommonSetting[] {
  if ('link' in target) {
    const values = byId(scenario.links).get(target.link);
    return values ? commonSettings([{ fields: LINK_FIELDS, values }]) : [];
  }
  const node = byId(scenario.nodes).get(target.node);
  const fields = (node && builtInRegistry.kind(node.kind)?.fields) ?? {};
  return commonSettings([{ fields, values: node?.settings ?? {} }]).filter(({ key }) => key !== 'carries');
}

/** A flag starts flipped, since an event that changes nothing is of no use. */
export function firstValue({ field, value }: CommonSetting): unknown {
  const present = value ?? field.default ?? null;
  return field.type === 'flag' ? !present : present;
}

/** An event with the setting that is most likely wanted. */
export function draftEvent(tick: number, target: Target): ScenarioEvent {
  const settings = settingsOf(currentScenario(), target);
  const [likely] = [
    ...['on', 'enabled', 'rate'].flatMap((key) => settings.filter((each) => each.key === key)),
    ...settings,
  ];
  return { tick, ...target, set: likely ? { [likely.key]: firstValue(likely) } : {} };
}

/** Opens the dialog on a new event for what is selected, on the next tick. */
export function startEvent(): void {
  const { nodes, links } = useSelection.getState();
  const [[node = currentScenario().nodes[0]?.id], [link]] = [nodes, links];
  if (node === undefined) {
    toast('Add a node first: an event changes a setting of a node or link.');
    return;
  }
  const target = link !== undefined && nodes.size === 0 ? { link } : { node };
  useEventDialog.setState({ open: { replaces: [], drafts: [draftEvent(useLive.getState().tick + 1, target)] } });
}

/** Puts each of `next` in the place of its counterpart in `old`, as one undo step. Undefined removes one. */
export function replaceEvents(
  label: string,
  old: readonly ScenarioEvent[],
  next: readonly (ScenarioEvent | undefined)[],
): string | undefined {
  const places = new Map(old.map((event, index) => [event, index]));
  return applyEdit(label, (scenario) => {
    const kept = scenario.events.map((event) => (places.has(event) ? next[places.get(event) ?? 0] : event));
    return setTopLevel(scenario, { events: [...kept, ...next.slice(old.length)].flatMap((event) => event ?? []) });
  });
}
