import { packsUnder } from '../../../../core/model/catalog/layers.ts';
import { displayUnits } from '../../../state/display-units.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useWorker } from '../../../state/use-worker.ts';
import { Button } from '../../../ui/button.tsx';
import type { Trial } from './trial.worker.ts';
import './sizing.css';
import { CircleCheck, Hourglass, TriangleAlert } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { addFactory, newCounts, setCounts } from '../../../../core/analysis/sizing/apply.ts';
import { existingProduction } from '../../../../core/analysis/sizing/existing-production.ts';
import { sizeTo } from '../../../../core/analysis/sizing/plan.ts';
import { describeConfirmation } from '../../../../core/analysis/sizing/words.ts';
import type { Edit } from '../../../../core/editing/edits.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { withPacks } from '../../../state/document/pack-store.ts';
import { select } from '../../../state/selection-store.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { toast } from '../../../ui/toast-store.ts';
import { PlanTables } from './plan-tables.tsx';
import { revise, showSizing, useSizing } from './sizing-store.ts';
import { TargetForm } from './target-form.tsx';

const startWorker = (): Worker => new Worker(new URL('./trial.worker.ts', import.meta.url), { type: 'module' });

const ICONS = { waiting: Hourglass, met: CircleCheck, trouble: TriangleAlert } as const;

function Verdict({ tone, text }: { tone: keyof typeof ICONS; text: string }): ReactElement {
  const Icon = ICONS[tone];
  return (
    <p role="status" className="sizing-verdict" data-verdict={tone}>
      <Icon size={16} aria-hidden />
      {text}
    </p>
  );
}

/** Makes the edit, and shows the nodes that it added or changed. */
function finish(label: string, edit: Edit & { ids?: string[] }): void {
  showSizing(false);
  const refusal = applyEdit(label, () => edit);
  if (refusal) {
    toast(refusal, 'warning');
    return;
  }
  select({ nodes: edit.ids });
  requestAnimationFrame(() => canvasApi.reveal(edit.ids ?? []));
}

function OpenWindow(): ReactElement {
  const own = useDocument((state) => state.scenario);
  const scenario = useMemo(() => withPacks(own), [own]);
  const request = useSizing((state) => state.request);
  const survey = useMemo(() => existingProduction(scenario, registryOptions), [scenario]);
  const sizing = useMemo(() => sizeTo(scenario, request, survey), [scenario, request, survey]);
  const question = useMemo(() => [scenario, request, packsUnder(scenario)], [scenario, request]);
  const { answer, isStale } = useWorker<Trial>(startWorker, question);
  const trial = isStale ? undefined : answer;
  const plan = sizing.ok ? sizing.plan : undefined;
  const built = trial && 'result' in trial ? trial.result : undefined;
  const recounted = plan ? [...newCounts(plan).keys()] : [];

  const verdict = (): Parameters<typeof Verdict>[0] => {
    if (!sizing.ok) return { tone: 'trouble', text: sizing.reason };
    if (!trial) return { tone: 'waiting', text: 'Simulating this factory…' };
    if ('fault' in trial) return { tone: 'trouble', text: `Not simulated. ${trial.fault}` };
    const text = describeConfirmation(sizing.plan, trial.result.confirmation, displayUnits().per ?? request.per);
    return { tone: trial.result.confirmation.verdict === 'met' ? 'met' : 'trouble', text };
  };
  return (
    <Dialog title="Size to a target" className="sizing" onClose={() => showSizing(false)}>
      <TargetForm request={request} />
      <Verdict {...verdict()} />
      <ScrollArea className="sizing-plan" label="Plan">
        {plan && <PlanTables plan={plan} request={request} survey={survey} />}
      </ScrollArea>
      <footer>
        <Button
          disabled={!request.choices?.size && !request.fuel}
          onClick={() => revise({ choices: undefined, fuel: undefined })}
        >
          Clear choices
        </Button>
        <Button
          look="outlined"
          title="Changes the machines on the canvas. Furnaces, links and supplies stay as they are."
          disabled={recounted.length === 0}
          onClick={() =>
            plan && finish('Set Machine Counts', { ...setCounts(scenario, plan, registryOptions), ids: recounted })
          }
        >
          Set machine counts
        </Button>
        <Button
          look="primary"
          disabled={!built}
          onClick={() => built && finish('Add Sized Factory', addFactory(scenario, built.factory, registryOptions))}
        >
          Add to canvas
        </Button>
      </footer>
    </Dialog>
  );
}

export function SizingWindow(): ReactElement | null {
  return useSizing(({ isOpen }) => isOpen) ? <OpenWindow /> : null;
}
