import type { Medium } from '../../../../core/base/medium.ts';
import { drawLink } from '../../../../core/editing/edits/links.ts';
import { type LinkEnds, moveLink } from '../../../../core/editing/edits/rewire.ts';
import type { EditWithId, NewNode } from '../../../../core/editing/edits.ts';
import { cardAt } from '../../../../core/editing/scene/card.ts';
import { lookOf } from '../../../../core/editing/scene/node-looks.ts';
import { Wiring } from '../../../../core/kinds/api/wiring.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { Scenario, ScenarioLink, ScenarioNode } from '../../../../core/model/scenario.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';
import type { LinkEnd } from './link-plan.ts';
import { type LinkPlan, planToCard, socketsBehind } from './link-plan.ts';

/** A link in hand, by the end that is fixed. */
export interface DraggedLink extends LinkEnd {
  /** The link whose other end was pulled off, if it is not a new one. */
  readonly replaces?: ScenarioLink;
}

/** Adds the link, or moves the one that it replaces, whose fixed end stays just as it was. */
export function join(scenario: Scenario, loose: DraggedLink, ends: LinkEnds): EditWithId {
  return loose.replaces
    ? moveLink(scenario, loose.replaces.id, keepingFixedEnd(loose, ends), registryOptions)
    : drawLink(scenario, { ...ends }, registryOptions);
}

export function keepingFixedEnd({ card, replaces }: DraggedLink, ends: LinkEnds): LinkEnds {
  if (!replaces) return ends;
  if (replaces.from === card.id) return { ...ends, fromPort: replaces.fromPort };
  // A power link is drafted from its fixed end, whichever that is.
  return { ...ends, from: ends.from === card.id ? ends.to : ends.from, to: card.id, port: replaces.port };
}

/** What dropping the link on a node would do. The node need not be in the scenario yet. */
export function planToNode(scenario: Scenario, loose: DraggedLink, node: ScenarioNode): LinkPlan {
  const catalog = catalogOf(scenario);
  const card = cardAt(node, lookOf(node, catalog, currentRegistry()), { x: 0, y: 0 });
  const wiring = new Wiring([...socketsBehind(loose).map((end) => end.card.node), node], catalog, currentRegistry());
  for (const link of loose.socket.port.medium === 'power' ? scenario.links : []) {
    if (link.id !== loose.replaces?.id && (link.from === loose.card.id || link.to === loose.card.id)) wiring.add(link);
  }
  return planToCard(loose, card, catalog, (link) => wiring.refusal(link));
}

/** The node as it is, and then as it would be if set to deal in this medium. */
export function variantsFor(node: NewNode, medium: Medium): NewNode[] {
  const { carries, needsPower } = currentRegistry().kind(node.kind)?.fields ?? {};
  const withSetting = (more: object): NewNode[] => [node, { ...node, settings: { ...node.settings, ...more } }];
  if (medium === 'power') return needsPower ? withSetting({ needsPower: true }) : [node];
  const canCarry = carries?.type === 'choice' && carries.choices.some(({ value }) => value === medium);
  return canCarry && !node.settings ? withSetting({ carries: medium }) : [node];
}
