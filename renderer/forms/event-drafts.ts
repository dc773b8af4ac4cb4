import { LINK_FIELDS } from '../../core/kinds/api/link-fields.ts';
import type { Scenario, ScenarioEvent } from '../../core/model/scenario.ts';
import { byId } from '../state/document/by-id.ts';
import { currentScenario } from '../state/document/document-store.ts';
import { currentRegistry } from '../state/registry.ts';
import type { CommonSetting } from './common-settings.ts';
import { commonSettings } from './common-settings.ts';

export type Target = { readonly node: string } | { readonly link: string };

/** What an event may set, with the scenario's own values. */
export function settingsOf(scenario: Scenario, target: Target): CommonSetting[] {
  if ('link' in target) {
    const values = byId(scenario.links).get(target.link);
    return values ? commonSettings([{ fields: LINK_FIELDS, values }]) : [];
  }
  const node = byId(scenario.nodes).get(target.node);
  const fields = (node && currentRegistry().kind(node.kind)?.fields) ?? {};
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
