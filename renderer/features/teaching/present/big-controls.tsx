import { type CSSProperties, type ReactElement, useId } from 'react';
import type { FluidAmount } from '../../../../core/base/fluid-amount.ts';
import { formatFraction, parseFluidAmount } from '../../../../core/base/fluid-amount.ts';
import type { DisplayUnits } from '../../../../core/base/format.ts';
import { PERIODS } from '../../../../core/base/period.ts';
import type { Field } from '../../../../core/kinds/api/field.ts';
import type { Control } from '../../../../core/model/step.ts';
import { changedSettings, type MadeChange } from '../../../../core/teaching/presenting/changes.ts';
import { type Adjustable, adjustableFor, scaleOf } from '../../../../core/teaching/presenting/controls.ts';
import { settingFigure, useDisplayUnits } from '../../../state/display-units.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { operate } from '../../../state/run/operate.ts';
import { linkState, nodeReading } from '../../../state/run/readings.ts';
import { controlName } from './control-name.ts';

function valueWords(field: Field, value: unknown, units: DisplayUnits): string {
  if (value === undefined) return field.absent ?? 'none';
  if (field.type !== 'fluidAmount') return settingFigure(Number(value), ('unit' in field && field.unit) || '', units);
  const buckets = parseFluidAmount(value as FluidAmount);
  const { ticks, symbol } = PERIODS[units.per ?? 'tick'];
  return field.perTick ? `${formatFraction(buckets.mul(ticks))} B${symbol}` : `${formatFraction(buckets)} B`;
}

/** A breaker or a link can trip by itself, which only the readings tell. */
function switchState({ node, link, setting }: Control): boolean | undefined {
  if (node !== undefined) return setting === 'on' ? nodeReading(node)?.on : undefined;
  const state = link !== undefined && setting === 'enabled' ? linkState(link) : undefined;
  return state && state !== 'disabled' && state !== 'tripped';
}

interface Props {
  readonly control: Control;
  readonly adjustable: Adjustable;
  readonly made: readonly MadeChange[];
}

function BigControl({ control, adjustable, made }: Props): ReactElement {
  const id = useId();
  const units = useDisplayUnits();
  const { setting, field } = adjustable;
  const value = useLive(({ tick }) => {
    const changed = changedSettings(currentScenario(), made, control, tick);
    return (
      switchState(control) ?? (Object.hasOwn(changed, setting) ? (changed[setting] ?? field.default) : adjustable.value)
    );
  });
  const name = controlName(currentScenario(), control);
  const set = (next: unknown): void =>
    operate({
      ...(control.node === undefined ? { link: control.link ?? '' } : { node: control.node }),
      set: { [setting]: next },
    });

  if (field.type === 'flag')
    return (
      <button
        type="button"
        role="switch"
        className="big-switch"
        aria-checked={value === true}
        onClick={() => set(!value)}
      >
        <span>{name}</span>
        <i />
      </button>
    );
  const scale = scaleOf(control, adjustable);
  const [stop, words] = [scale.stopOf(value), valueWords(field, value, units)];
  return (
    <div className="big-slider">
      <label htmlFor={id}>{name}</label>
      <b>{words}</b>
      <input
        id={id}
        type="range"
        max={scale.last}
        value={stop}
        aria-valuetext={words}
        style={{ '--share': stop / (scale.last || 1) } as CSSProperties}
        onChange={({ target }) => set(scale.valueAt(target.valueAsNumber))}
      />
    </div>
  );
}

/** The scenario's controls, without those whose setting is gone. */
export function BigControls({ made }: Pick<Props, 'made'>): ReactElement | null {
  const scenario = currentScenario();
  const shown = (scenario.controls ?? []).flatMap((control, place) => {
    const adjustable = adjustableFor(scenario, control, registryOptions);
    return adjustable ? { control, adjustable, place } : [];
  });
  return shown.length === 0 ? null : (
    <section className="big-controls" aria-label="Controls">
      {shown.map(({ place, ...props }) => (
        <BigControl key={place} {...props} made={made} />
      ))}
    </section>
  );
}
