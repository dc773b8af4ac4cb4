import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CheckResult } from '../../../../core/analysis/checks.ts';
import { formatNumber } from '../../../../core/base/format.ts';
import type { Check, Scenario } from '../../../../core/model/scenario.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { nodeName } from '../../../state/document/node-name.ts';
import { useWorker } from '../../../state/use-worker.ts';
import { counted } from '../../../ui/counted.ts';
import { LongList } from '../../../ui/long-list.tsx';

const startWorker = (): Worker => new Worker(new URL('./checks.worker.ts', import.meta.url), { type: 'module' });

function subjectOf({ path }: Check, scenario: Scenario): string {
  const [section, id, ...rest] = path;
  return (section === 'nodes' && id ? [nodeName(scenario, id), ...rest] : path)
    .join(' › ')
    .replaceAll('minecraft:', '');
}

function expectationOf({ equals, atLeast, atMost }: Check): string {
  const parts = [
    ['', equals],
    ['at least ', atLeast],
    ['at most ', atMost],
  ];
  return parts.flatMap(([words, value]) => (value === undefined ? [] : `${words}${value}`)).join(', ');
}

function Cells({ result: { check, failure }, scenario }: { result: CheckResult; scenario: Scenario }): ReactElement {
  const Icon = failure ? CircleX : CircleCheck;
  return (
    <>
      <td>{formatNumber(check.tick)}</td>
      <td>{subjectOf(check, scenario)}</td>
      <td>{expectationOf(check)}</td>
      <td>
        <span className="check-result" data-tone={failure ? 'danger' : 'active'}>
          <Icon size={14} aria-hidden />
          {failure ? `Fails: ${failure}` : 'Holds'}
        </span>
      </td>
    </>
  );
}

export function ChecksPanel(): ReactElement {
  const scenario = useDocument((state) => state.scenario);
  const { answer: outcome, isStale } = useWorker<CheckResult[]>(
    startWorker,
    scenario.checks.length > 0 ? scenario : undefined,
  );
  if (scenario.checks.length === 0) {
    return (
      <p className="dock-note">
        This scenario has no checks. A check, written in its file, says what a value must be after a given tick.
      </p>
    );
  }
  if (!outcome || isStale) return <p className="dock-note">Running {counted(scenario.checks.length, 'check')}…</p>;
  if ('fault' in outcome)
    return (
      <p className="dock-note" role="alert">
        The checks could not finish. {outcome.fault}
      </p>
    );
  const failed = outcome.result.filter(({ failure }) => failure);
  const held = outcome.result.filter(({ failure }) => !failure);
  return (
    <table className="dock-table checks">
      <thead>
        <tr>
          <th scope="col">After tick</th>
          <th scope="col">Value</th>
          <th scope="col">Expected</th>
          <th scope="col">
            {held.length} of {outcome.result.length} hold
          </th>
        </tr>
      </thead>
      <LongList as="tbody" items={[...failed, ...held]}>
        {(result) => <Cells result={result} scenario={scenario} />}
      </LongList>
    </table>
  );
}
