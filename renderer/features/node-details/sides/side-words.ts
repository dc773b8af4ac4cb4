import { withDefaults } from '../../../../core/kinds/api/field.ts';
import { LINK_FIELDS } from '../../../../core/kinds/api/link-fields.ts';
import { SIDE_FIELDS, type SideRule, type SideSettings, sideRuleAt } from '../../../../core/kinds/api/sides.ts';
import type { Settings } from '../../../../core/model/scenario.ts';

export const MODE_WORDS: Record<SideRule['mode'], string> = {
  both: 'In and out',
  input: 'Input',
  output: 'Output',
  closed: 'Closed',
};

export function sidesOf(settings: Settings | undefined): SideSettings {
  return withDefaults(SIDE_FIELDS, settings);
}

/** The entries that have an effect: the last for each side and medium, unless it leaves the side as it was. */
export function standingRules({ sides }: SideSettings): SideRule[] {
  const last = new Map(sides.map((rule) => [`${rule.side} ${rule.carries}`, rule]));
  return [...last.values()].filter(({ mode, limit }) => mode !== 'both' || limit !== undefined);
}

export interface LinkEnd {
  readonly name: string;
  readonly sides: SideSettings;
}

/** A sentence for each end whose side bars the link. */
export function barsOn(link: Settings, from: LinkEnd, to: LinkEnd): string[] {
  const { fromSide, toSide } = withDefaults(LINK_FIELDS, link);
  const ends = [
    { ...from, side: fromSide, needs: 'output' },
    { ...to, side: toSide, needs: 'input' },
  ];
  return ends.flatMap(({ name, sides, side, needs }) => {
    const rule = side && sideRuleAt(sides, side, String(link.carries));
    if (!rule || rule.mode === 'both' || rule.mode === needs) return [];
    return `The ${side} side of ${name} (its ${rule.side}) is ${rule.mode === 'closed' ? 'closed' : `${rule.mode} only`}.`;
  });
}
