import type { ReactElement } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import { TICKS_PER_SECOND } from '../../../../core/base/medium.ts';
import { patched } from '../../../../core/base/plain-data.ts';
import { RUN_FIELDS } from '../../../../core/file/sections/steps.ts';
import { field } from '../../../../core/kinds/api/field.ts';
import { STATUSES, type Status } from '../../../../core/model/status.ts';
import type { StepRun } from '../../../../core/model/step.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import type { Commit } from '../../../forms/field-props.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { selectedParts } from './step-edits.ts';

const ACTION = field.choice(
  'Action',
  { none: 'Stand still', time: 'Run for a time', until: 'Run until…' },
  { default: 'none', required: true },
);
const NODE = field.node('Node', { required: true });
const STATUS = field.choice(
  'Has the status',
  Object.fromEntries(Object.entries(STATUSES).map(([status, { words }]) => [status, words])) as Record<Status, string>,
  { default: 'overloaded', required: true },
);
const USUAL_TICKS = { time: 100, until: 1200 };

export function RunForm({ run, commit }: { run: StepRun | undefined; commit: Commit }): ReactElement {
  const choose: Commit = (action) => {
    const node = selectedParts()?.nodes?.[0] ?? currentScenario().nodes[0]?.id;
    if (action === 'time') return commit({ ticks: USUAL_TICKS.time, speed: run?.speed });
    if (action !== 'until') return commit(undefined);
    if (node === undefined) return 'there is no node to wait for';
    return commit({ ticks: USUAL_TICKS.until, speed: run?.speed, until: { node, status: STATUS.default } });
  };
  const change = (key: keyof StepRun, value: unknown): string | undefined =>
    commit(run && patched(run, { [key]: value ?? null }));
  return (
    <>
      <FieldEditor field={ACTION} value={run ? (run.until ? 'until' : 'time') : 'none'} commit={choose} />
      {run?.until && (
        <>
          <FieldEditor field={NODE} value={run.until.node} commit={(node) => change('until', { ...run.until, node })} />
          <FieldEditor
            field={STATUS}
            value={run.until.status}
            commit={(status = STATUS.default) => change('until', { ...run.until, status })}
          />
        </>
      )}
      {run && (
        <>
          <FieldEditor
            field={{
              ...RUN_FIELDS.ticks,
              label: run.until ? 'At most' : 'Run for',
              help: `${formatClock(run.ticks)} of game time.`,
            }}
            value={run.ticks}
            commit={(ticks) => change('ticks', ticks)}
          />
          <FieldEditor
            field={{ ...RUN_FIELDS.speed, default: TICKS_PER_SECOND }}
            value={run.speed}
            commit={(speed) => change('speed', speed)}
          />
        </>
      )}
    </>
  );
}
