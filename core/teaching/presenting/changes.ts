import { quote } from '../../base/problem.ts';
import type { Typed } from '../../base/typed-number.ts';
import { readContextWithin } from '../../editing/edits/edit.ts';
import { EventReader, inTickOrder } from '../../file/sections/events.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Scenario, SettingChange, Settings } from '../../model/scenario.ts';
import type { Step } from '../../model/step.ts';

export interface Target {
  readonly node?: string;
  readonly link?: string;
}

/** A step's change or a click, made after `tick` had run. */
export type MadeChange = SettingChange & { readonly tick: number };

/** What events and changes have set on a node or a link by the end of `tick`. Null stands for a default. */
export function changedSettings(
  scenario: Scenario,
  made: readonly MadeChange[],
  target: Target,
  tick: number,
): Settings {
  const isOwn = (change: Target): boolean => change.node === target.node && change.link === target.link;
  const own = [...scenario.events.filter((event) => event.tick <= tick), ...made].filter(isOwn);
  return Object.fromEntries(inTickOrder(own).flatMap(({ set }) => Object.entries(set)));
}

/** The change in its clean form, if it suits its target as `made` has left it. */
export function checkChange(
  scenario: Scenario,
  made: readonly MadeChange[],
  change: MadeChange,
  options?: ScenarioOptions,
): Typed<MadeChange> {
  const reading = readContextWithin(scenario, options);
  const reader = new EventReader(reading);
  reader.read({ ...change, set: changedSettings(scenario, made, change, change.tick) });
  const [errors, warnings] = [reading.errors.length, reading.warnings.length];
  const set = reader.read(change);
  // A file keeps a setting that has no effect, but a presenter is counting on it.
  const fault = reading.errors[errors] ?? reading.warnings[warnings] ?? (set ? undefined : reading.errors[0]);
  if (set && !fault) return { ok: true, value: { ...change, set } };
  const id = 'node' in change ? change.node : change.link;
  return { ok: false, reason: `The change to ${quote(id)} is left out. ${fault?.message ?? ''}` };
}

/** The changes of a step that can be made, and a sentence for all that is wrong with it. */
export function checkStep(
  scenario: Scenario,
  made: readonly MadeChange[],
  { changes = [], run }: Step,
  tick: number,
  options?: ScenarioOptions,
): { changes: MadeChange[]; problems: string[] } {
  const sound: MadeChange[] = [];
  const problems: string[] = [];
  for (const change of changes) {
    const checked = checkChange(scenario, [...made, ...sound], { ...change, tick }, options);
    if (checked.ok) sound.push(checked.value);
    else problems.push(checked.reason);
  }
  const awaited = run?.until?.node;
  if (awaited !== undefined && !scenario.nodes.some(({ id }) => id === awaited))
    problems.push(`There is no node ${quote(awaited)} to wait for, so the run goes on to its limit.`);
  return { changes: sound, problems };
}
