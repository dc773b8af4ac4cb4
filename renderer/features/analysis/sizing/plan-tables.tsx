import { Ban } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Alternative, Answer, AnswerLine } from '../../../../core/analysis/sizing/answer.ts';
import { type Good, idOf } from '../../../../core/analysis/sizing/good.ts';
import { formatNumber, formatPercent } from '../../../../core/base/format.ts';
import { MOST_COST, type PlanRequest, RAW } from '../../../../core/model/plan-request.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { choose, toggle } from './sizing-store.ts';
import { FuelPick } from './target-form.tsx';

interface SourceProps {
  readonly good: Good;
  readonly name: string;
  readonly alternatives: readonly Alternative[];
  readonly request: PlanRequest;
}

function Source({ good, name, alternatives, request }: SourceProps): ReactElement {
  return (
    <select
      className="box"
      aria-label={`Source of ${name}`}
      value={request.choices?.find((choice) => choice.good === good)?.source ?? ''}
      onChange={({ target }) => choose(good, { source: target.value || null })}
    >
      <option value="">{name}: automatic</option>
      {!request.targets.some((target) => target.good === good) && <option value={RAW}>I already have this</option>}
      {alternatives.map(({ id, machine, does, cost }) => (
        <option key={id} value={id}>
          {machine}: {does} ({cost === null ? 'not from raw materials' : `cost ${formatNumber(cost)}`})
        </option>
      ))}
    </select>
  );
}

/** An empty field gives the usual cost back. */
function Cost({ good, name, cost }: AnswerLine & { good: Good }): ReactElement {
  const commit = (input: HTMLInputElement): void => {
    if (input.value === input.defaultValue || !input.reportValidity()) return;
    choose(good, { cost: input.value === '' ? null : input.valueAsNumber });
  };
  return (
    <div className="box sizing-cost">
      <input
        key={cost}
        type="number"
        min={0}
        max={MOST_COST}
        step="any"
        aria-label={`Cost of ${name}`}
        title="The cost of one, where an iron ore costs 1"
        defaultValue={cost === undefined ? '' : Number(cost.toPrecision(6))}
        onBlur={({ target }) => commit(target)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget)}
      />
    </div>
  );
}

export function PlanTables({ answer, request }: { answer: Answer; request: PlanRequest }): ReactElement {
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
          {answer.steps.map((step) => (
            <tr key={step.recipe}>
              <td className="sizing-figure" title={`Exactly ${step.exactly}`}>
                <strong>{formatNumber(step.count)}</strong>
                {step.now !== undefined && <small>now {formatNumber(step.now)}</small>}
              </td>
              <td>
                {step.machine}
                <small>{step.does}</small>
              </td>
              <td className="sizing-busy">{formatPercent(step.busy)}</td>
              <td>
                <div className="sizing-choice">
                  <Source {...step} request={request} />
                  <IconButton
                    small
                    icon={Ban}
                    label={`Ban this recipe for ${step.name}`}
                    onClick={() => {
                      choose(step.good, { source: null });
                      toggle('banned', step.recipe);
                    }}
                  />
                </div>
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
            <th className="sizing-source">Source and cost</th>
          </tr>
        </thead>
        <tbody>
          {answer.lines.map((line) => {
            const { role, good, name, figure, alternatives } = line;
            return (
              <tr key={`${role} ${good ?? name}`}>
                <td className="sizing-figure">
                  <b>{figure}</b>
                </td>
                <td>
                  {role === 'Energy' ? role : name} <span className="muted">{role === 'Energy' ? name : role}</span>
                  {role !== 'Surplus' && <small>{answer.missing.find((each) => each.good === good)?.reason}</small>}
                </td>
                <td>
                  {good && role === 'Fuel' && <FuelPick value={idOf(good)} />}
                  {good && alternatives && (
                    <div className="sizing-choice">
                      <Source good={good} name={name} alternatives={alternatives} request={request} />
                      {role !== 'Catalyst' && <Cost {...line} good={good} />}
                    </div>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {answer.assumed.length > 0 && (
        <small className="sizing-notes">
          Tags with no members were filled by name:{' '}
          {answer.assumed.map(({ tag, name }) => `${tag} is ${name}`).join(', ')}.
        </small>
      )}
    </>
  );
}
