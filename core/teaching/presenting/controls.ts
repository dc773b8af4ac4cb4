import Fraction from 'fraction.js';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import { formatFraction, parseFluidAmount } from '../../base/fluid-amount.ts';
import { type Field, type Fields, fieldFor } from '../../kinds/api/field.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import type { Scenario, Settings } from '../../model/scenario.ts';
import type { Control } from '../../model/step.ts';
import type { Target } from './changes.ts';

/** A setting that a slider or a switch can stand for. */
export interface Adjustable {
  readonly setting: string;
  readonly field: Field;
  /** As the scenario has it, or else the default. Undefined where that is "unlimited" or the like. */
  readonly value: unknown;
}

/** A slider's stops, numbered from 0 to `last`. They are exact, so that three thirds make a bucket. */
export interface Scale {
  readonly last: number;
  valueAt(stop: number): FluidAmount;
  /** The nearest. No value at all counts as the last. */
  stopOf(value: unknown): number;
}

const ADJUSTABLE_TYPES: readonly Field['type'][] = ['flag', 'whole', 'number', 'fluidAmount'];
const USUAL_STOPS = 20;

function describe(scenario: Scenario, { node, link }: Target, options?: ScenarioOptions): [Fields, Settings] {
  const foundLink = scenario.links.find(({ id }) => id === link);
  if (foundLink) return [LINK_FIELDS, foundLink];
  const found = scenario.nodes.find(({ id }) => id === node);
  return [(found && registryOf(options).kind(found.kind)?.fields) ?? {}, found?.settings ?? {}];
}

/** Empty for a target that is gone. */
export function adjustablesOf(scenario: Scenario, target: Target, options?: ScenarioOptions): Adjustable[] {
  const [fields, values] = describe(scenario, target, options);
  return Object.entries(fields).flatMap(([setting, general]) => {
    const field = fieldFor(general, values.carries ?? fields.carries?.default);
    return field && ADJUSTABLE_TYPES.includes(field.type)
      ? { setting, field, value: values[setting] ?? field.default }
      : [];
  });
}

/** Undefined when the control's node, link or setting is gone. */
export function adjustableFor(scenario: Scenario, control: Control, options?: ScenarioOptions): Adjustable | undefined {
  return adjustablesOf(scenario, control, options).find(({ setting }) => setting === control.setting);
}

function exact(value: unknown): Fraction {
  return typeof value === 'number' && value < 0 ? new Fraction(value) : parseFluidAmount(value as FluidAmount);
}

/** Without a range of its own, a slider goes from the least that is allowed to twice the scenario's value. */
export function scaleOf(control: Control, { field, value }: Adjustable): Scale {
  const { min: least = 0, max: most = Infinity } = field.type === 'whole' || field.type === 'number' ? field : {};
  const clamped = (figure: Fraction): Fraction =>
    figure.valueOf() < least ? exact(least) : figure.valueOf() > most ? exact(most) : figure;
  const whole = (figure: Fraction): Fraction => (field.type === 'whole' ? figure.ceil() : figure);
  const own = exact(value ?? 0);
  const from = whole(clamped(exact(control.min ?? 0)));
  const usualEnd = own.gt(from) ? own.mul(2) : from.add(field.type === 'fluidAmount' ? 1 : USUAL_STOPS);
  const span = clamped(control.max === undefined ? usualEnd : exact(control.max)).sub(from);
  const given = exact(control.step ?? 0);
  const step = given.gt(0) ? whole(given) : field.type === 'whole' || span.lte(0) ? exact(1) : span.div(USUAL_STOPS);
  const last = Math.max(0, span.div(step).floor().valueOf());
  return {
    last,
    valueAt(stop) {
      const figure = from.add(step.mul(stop));
      return field.type === 'fluidAmount' ? formatFraction(figure) : figure.valueOf();
    },
    stopOf: (now) =>
      now === undefined ? last : Math.max(0, Math.min(last, exact(now).sub(from).div(step).round().valueOf())),
  };
}
