import Fraction from 'fraction.js';
import { csvLine } from '../base/csv.ts';
import { formatFraction } from '../base/fluid-amount.ts';
import { quote } from '../base/problem.ts';
import { suggestOrList } from '../base/spelling.ts';
import { setLinkSettings, setNodeSettings } from '../editing/edits.ts';
import { meansOf } from '../engine/means/means.ts';
import { Simulation } from '../engine/simulation.ts';
import { embedPacks } from '../file/embed.ts';
import { LINK_FIELDS } from '../kinds/api/link-fields.ts';
import type { Registry } from '../kinds/api/registry.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import { registryOf } from '../kinds/built-in/index.ts';
import type { CatalogData } from '../model/catalog/catalog-data.ts';
import { overPacks } from '../model/catalog/layers.ts';
import type { Scenario } from '../model/scenario.ts';
import { columnOf } from './charts/columns.ts';
import { probeOf } from './charts/probe.ts';

const MOST_RUNS = 10_000;
const TOTALS = ['made', 'used', 'lost', 'stored'] as const;

export interface SweptSetting {
  readonly of: 'node' | 'link';
  readonly id: string;
  readonly setting: string;
}

export type SweptValue = number | string;

/** How one run ended. */
export interface SweepResult {
  readonly pinned: readonly (readonly [heading: string, value: number])[];
  /** For each resource, its `TOTALS`, fluid in buckets. */
  readonly ledger: ReadonlyMap<string, readonly number[]>;
}

/** From `from` to `to`, up or down, in exact steps. One that no decimal can spell is a fraction in a string. */
export function valuesBetween(from: Fraction, to: Fraction, step: Fraction): SweptValue[] {
  if (step.lte(0)) throw new Error('The step must be more than 0.');
  const count = to.sub(from).abs().div(step).floor().valueOf() + 1;
  if (count > MOST_RUNS) throw new Error(`That makes ${count} runs, and the most is ${MOST_RUNS}. Take a larger step.`);
  return Array.from({ length: count }, (_, index) => {
    const value = from.add(step.mul(to.lt(from) ? -index : index));
    return value.toString().includes('(') ? formatFraction(value) : Number(value.toString());
  });
}

function checkTarget({ nodes, links }: Scenario, { of, id, setting }: SweptSetting, registry: Registry): void {
  const ids = (of === 'node' ? nodes : links).map((each) => each.id);
  if (!ids.includes(id)) throw new Error(`There is no ${of} ${quote(id)}.${suggestOrList(id, ids)}`);
  const fields = of === 'link' ? LINK_FIELDS : registry.kind(nodes[ids.indexOf(id)].kind)?.fields;
  const keys = Object.keys(fields ?? {});
  if (!keys.includes(setting))
    throw new Error(`The ${of} ${quote(id)} has no setting ${quote(setting)}.${suggestOrList(setting, keys)}`);
}

/** Throws if the setting cannot take the value, or if it would change anything else in the scenario. */
export function withSweptValue(
  scenario: Scenario,
  target: SweptSetting,
  value: SweptValue,
  packs?: CatalogData,
  options?: ScenarioOptions,
): Scenario {
  checkTarget(scenario, target, registryOf(options));
  const { of, id, setting } = target;
  const set = of === 'node' ? setNodeSettings : setLinkSettings;
  const edit = set(overPacks(scenario, packs), [id], { [setting]: value }, options);
  if (edit.ok && edit.dropped.length === 0) return embedPacks(edit.scenario, packs, options);
  const reason = edit.ok ? `It would change more than that setting: ${edit.dropped[0]}` : edit.reason;
  throw new Error(`${setting} of ${quote(id)} cannot be ${value}. ${reason}`);
}

export function sweepResult(scenario: Scenario, ticks: number, options?: ScenarioOptions): SweepResult {
  const simulation = new Simulation(scenario, options);
  // Pinned rates are means, which need the whole run.
  if (scenario.pins?.length) meansOf(simulation.world);
  simulation.advance(ticks);
  const pinned = (scenario.pins ?? []).map((pin) => {
    const { unit, read } = probeOf(simulation.world, pin);
    const { heading, convert } = columnOf(scenario, pin, unit);
    return [heading, convert(read())] as const;
  });
  const rows = Object.entries(simulation.report().ledger);
  const ledger = new Map(rows.map(([id, row]) => [id, TOTALS.map((key) => new Fraction(row[key]).valueOf())]));
  return { pinned, ledger };
}

/** A row for each value, in the order given. Resources that no run touched are left out. */
export function sweepCsv(target: SweptSetting, values: readonly SweptValue[], results: readonly SweepResult[]): string {
  const touched = results.flatMap(({ ledger }) => [...ledger].flatMap(([id, row]) => (row.some(Boolean) ? id : [])));
  const resources = [...new Set(touched)].sort();
  const headings = [
    `${target.id} ${target.setting}`,
    ...results[0].pinned.map(([heading]) => heading),
    ...resources.flatMap((id) => TOTALS.map((total) => `${id} ${total}`)),
  ];
  // A spreadsheet would read 1/3 as a date.
  const spelled = (value: SweptValue): SweptValue =>
    /^-?\d+(\.\d+|\/0*[1-9]\d*)?$/.test(String(value)) ? new Fraction(value).valueOf() : value;
  const rows = results.map(({ pinned, ledger }, index) => [
    spelled(values[index]),
    ...pinned.map(([, value]) => value),
    ...resources.flatMap((id) => ledger.get(id) ?? TOTALS.map(() => 0)),
  ]);
  return [headings, ...rows].map(csvLine).join('');
}
