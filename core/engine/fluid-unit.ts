import type { FluidAmount } from '../base/fluid-amount.ts';
import { DROPLETS_PER_BUCKET, parseFluidAmount } from '../base/fluid-amount.ts';
import { SimulationError } from '../base/simulation-error.ts';
import { type Field, type Fields, mapValues } from '../kinds/api/field.ts';
import { LINK_FIELDS } from '../kinds/api/link-fields.ts';
import type { Registry } from '../kinds/api/registry.ts';
import type { Scenario, SettingChange, Settings } from '../model/scenario.ts';

/**
 * How many units make a bucket: the least multiple of `atLeast` in which every fluid amount of the scenario,
 * and of `changes` to it, is whole.
 */
export function unitsPerBucket(
  scenario: Scenario,
  registry: Registry,
  changes: readonly SettingChange[] = [],
  atLeast: number = DROPLETS_PER_BUCKET,
): number {
  let units = parseFluidAmount(atLeast);
  for (const amount of fluidAmountsIn(scenario, registry, [...scenario.events, ...changes])) {
    units = units.mul(parseFluidAmount(amount).mul(units).d);
    if (units.n > Number.MAX_SAFE_INTEGER) {
      throw new SimulationError(
        `With ${amount}, the fluid amounts share no unit that is large enough to count exactly.`,
      );
    }
  }
  return Number(units.n);
}

function fluidAmountsIn(scenario: Scenario, registry: Registry, changes: readonly SettingChange[]): Set<FluidAmount> {
  const amounts = new Set<FluidAmount>();
  const note = (described: Field, value: unknown): unknown =>
    described.type === 'fluidAmount' && amounts.add(value as FluidAmount);
  const scan = (fields: Fields | undefined, values: Settings | undefined): unknown =>
    fields && values && mapValues(fields, values, note);

  for (const node of scenario.nodes) scan(registry.kind(node.kind)?.fields, node.settings);
  for (const link of scenario.links) if (link.carries === 'fluid') scan(LINK_FIELDS, link);
  for (const id of new Set(scenario.nodes.map((node) => node.kind))) {
    for (const described of Object.values(registry.kind(id)?.fields ?? {})) noteDefaults(described, amounts);
  }
  if (changes.length > 0) {
    const nodes = new Map(scenario.nodes.map((node) => [node.id, node]));
    const links = new Map(scenario.links.map((link) => [link.id, link]));
    for (const change of changes) {
      const node = 'node' in change ? nodes.get(change.node) : undefined;
      if (node) scan(registry.kind(node.kind)?.fields, { carries: node.settings?.carries, ...change.set });
      if ('link' in change) scan(LINK_FIELDS, { carries: links.get(change.link)?.carries, ...change.set });
    }
  }
  for (const { inputs, outputs } of scenario.recipes ?? []) {
    for (const entry of [...inputs, ...outputs]) if ('fluid' in entry) amounts.add(entry.amount);
  }
  for (const { boils } of scenario.generatorTypes ?? []) if (boils) amounts.add(boils.waterRate).add(boils.steamRate);
  for (const { amount } of scenario.containers ?? []) amounts.add(amount);
  for (const { fluidCapacity } of scenario.items ?? []) if (fluidCapacity !== undefined) amounts.add(fluidCapacity);
  return amounts;
}

function noteDefaults(described: Field | undefined, amounts: Set<FluidAmount>): void {
  if (described?.type === 'fluidAmount') amounts.add((described.default as FluidAmount | undefined) ?? 0);
  if (described?.type === 'perMedium') noteDefaults(described.cases.fluid, amounts);
  if (described?.type === 'list') noteDefaults(described.of, amounts);
  if (described?.type === 'record') for (const part of Object.values(described.fields)) noteDefaults(part, amounts);
}
