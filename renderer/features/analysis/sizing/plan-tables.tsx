import type { ReactElement } from 'react';
import type { ExistingProduction } from '../../../../core/analysis/sizing/existing-production.ts';
import { type Good, goodName, idOf } from '../../../../core/analysis/sizing/good.ts';
import {
  methodsToMake,
  type Plan,
  RAW,
  type SizedProcess,
  type SizingRequest,
} from '../../../../core/analysis/sizing/plan.ts';
import { describeProcess, planLines } from '../../../../core/analysis/sizing/words.ts';
import { formatNumber, formatPercent } from '../../../../core/base/format.ts';
import { recipeWords } from '../../../forms/recipe-words.ts';
import { useDisplayUnits } from '../../../state/display-units.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { choose } from './sizing-store.ts';
import { FuelPick } from './target-form.tsx';

interface Props {
  readonly plan: Plan;
  readonly request: SizingRequest;
  readonly survey: ExistingProduction;
}

function Source({ good, request, survey }: Props & { good: Good }): ReactElement | null {
  const catalog = useCatalog();
  const ways = methodsToMake(good, survey, catalog);
  if (ways.length === 0) return null;
  return (
    <select
      className="box"
      aria-label={`Source of ${goodName(good, catalog)}`}
      value={request.choices?.get(good) ?? ''}
      onChange={({ target }) => choose(good, target.value)}
    >
      <option value="">{goodName(good, catalog)}: automatic</option>
      {good !== request.good && <option value={RAW}>Raw input</option>}
      {ways.map(({ id, name, recipe }) => (
        <option key={id} value={id}>
          {name}: {recipeWords(recipe, catalog)}
        </option>
      ))}
    </select>
  );
}

/** The output for which a step is there. */
function purposeOf({ outputs }: SizedProcess, { target, processes }: Plan): Good {
  const used = [target.good, ...processes.flatMap(({ inputs }) => inputs.map(({ good }) => good))];
  return used.find((good) => outputs.some((output) => output.good === good)) ?? outputs[0].good;
}

function countOnCanvas({ existing }: SizedProcess): number {
  return existing.reduce((sum, { settings }) => sum + Number(settings?.count ?? 1), 0);
}

export function PlanTables(props: Props): ReactElement {
  const { per } = useDisplayUnits();
  const { plan, request } = props;
  const catalog = useCatalog();
  return (
    <>
      <table aria-label="Machines">
        <thead>
          <tr>
            <th className="sizing-figure">Count</th>
            <th>Machine</th>
            <th className="sizing-busy">Busy</th>
            <th className="sizing-source">Source</th>
          </tr>
        </thead>
        <tbody>
          {plan.processes.map((step) => (
            <tr key={step.method.id}>
              <td className="sizing-figure" title={`Exactly ${step.busy.toFraction(true)}`}>
                <strong>{formatNumber(step.count)}</strong>
                {step.existing.length > 0 && <small>now {formatNumber(countOnCanvas(step))}</small>}
              </td>
              <td>
                {step.method.name}
                <small>{describeProcess(step, catalog)}</small>
              </td>
              <td className="sizing-busy">{formatPercent(step.busy.div(step.count).valueOf())}</td>
              <td>
                <Source {...props} good={purposeOf(step, plan)} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <table aria-label="Inputs and surplus">
        <thead>
          <tr>
            <th className="sizing-figure">Amount</th>
            <th>Inputs and surplus</th>
            <td className="sizing-source" />
          </tr>
        </thead>
        <tbody>
          {planLines(plan, per ?? request.per, catalog, per).map(({ role, good, name, figure }) => (
            <tr key={`${role} ${good ?? name}`}>
              <td className="sizing-figure">
                <b>{figure}</b>
              </td>
              <td>
                {role === 'Energy' ? role : name} <span className="muted">{role === 'Energy' ? name : role}</span>
              </td>
              <td>
                {good && role === 'Fuel' && <FuelPick value={idOf(good)} />}
                {good && role !== 'Fuel' && role !== 'Surplus' && <Source {...props} good={good} />}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
