import type { ReactElement } from 'react';
import { patched } from '../../../../core/base/plain-data.ts';
import { setNodeSettings } from '../../../../core/editing/edits.ts';
import { INVENTORY_FIELDS, slotsIn } from '../../../../core/kinds/parts/inventory.ts';
import type { ScenarioNode } from '../../../../core/model/scenario.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';

type SlotRule = Partial<(typeof INVENTORY_FIELDS.slotRules.default)[number]>;

const PARTS = ['filter', 'ceiling', 'keep'] as const;

function rulesOf(node: ScenarioNode): readonly SlotRule[] {
  return (node.settings?.slotRules ?? []) as readonly SlotRule[];
}

function reach({ slot = 1, through }: SlotRule): number[] {
  return slotsIn({ slot, through });
}

/** The rule that stands for each slot, counted from 0. Undefined for a kind without slot rules. */
export function rulesBySlot(node: ScenarioNode): Map<number, SlotRule> | undefined {
  if (!currentRegistry().kind(node.kind)?.fields.slotRules) return undefined;
  return new Map(rulesOf(node).flatMap((rule) => reach(rule).map((index) => [index, rule] as const)));
}

/** Sets one slot's rule, and leaves the other slots of a range as they are. */
export function SlotRuleForm({ node, index }: { node: ScenarioNode; index: number }): ReactElement | null {
  const described = INVENTORY_FIELDS.slotRules;
  if (described.type !== 'list' || described.of.type !== 'record') return null;
  const { fields } = described.of;
  const rule = rulesBySlot(node)?.get(index) ?? {};
  const change = (key: string, value: unknown): string | undefined => {
    const own: SlotRule = patched(rule, { slot: index + 1, through: null, [key]: value ?? null });
    const others = rulesOf(node).filter((other) => String(reach(other)) !== String(index));
    const isNeeded = PARTS.some((part) => part in own) || others.some((other) => reach(other).includes(index));
    const slotRules = isNeeded ? [...others, own] : others;
    return applyEdit('Change Slot rule', (scenario) =>
      setNodeSettings(scenario, [node.id], { slotRules: slotRules.length > 0 ? slotRules : null }, registryOptions),
    );
  };
  return (
    <>
      {PARTS.map((key) => (
        <FieldEditor key={key} field={fields[key]} value={rule[key]} commit={(value) => change(key, value)} />
      ))}
    </>
  );
}
