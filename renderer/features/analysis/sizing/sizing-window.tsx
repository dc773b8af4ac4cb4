import './sizing.css';
import { CircleCheck, Hourglass, TriangleAlert } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { addFactory, replaceFactory, setCounts } from '../../../../core/analysis/sizing/apply.ts';
import type { Verdict } from '../../../../core/analysis/sizing/words.ts';
import { patched } from '../../../../core/base/plain-data.ts';
import type { Edit } from '../../../../core/editing/edits.ts';
import { packsUnder } from '../../../../core/model/catalog/layers.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useDisplayUnits } from '../../../state/display-units.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { withPacks } from '../../../state/document/pack-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { select } from '../../../state/selection-store.ts';
import { Button } from '../../../ui/button.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { Fold } from '../../../ui/fold.tsx';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { toast } from '../../../ui/toast-store.ts';
import { Allowed } from './allowed.tsx';
import { BuildList } from './build-list.tsx';
import { PlanTables } from './plan-tables.tsx';
import { revise, showSizing, useSizing } from './sizing-store.ts';
import { TargetForm } from './target-form.tsx';
import { usePlan } from './use-plan.ts';

const ICONS = { waiting: Hourglass, met: CircleCheck, trouble: TriangleAlert } as const;
const NO_CHOICES = { choices: null, banned: null, withoutMods: null, withoutTiers: null, fuel: null } as const;

/** Without `isGreen`, the verdict is still to come. */
function VerdictLine({ isGreen, text, role }: Partial<Verdict> & { role: 'status' | 'note' }): ReactElement {
  const tone = isGreen === undefined ? 'waiting' : isGreen ? 'met' : 'trouble';
  const Icon = ICONS[tone];
  return (
    <p role={role} className="sizing-verdict" data-verdict={tone}>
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
  const units = useDisplayUnits();
  const question = useMemo(
    () => ({ own, packs: packsUnder(scenario), request: patched(request, { nodes: own.plan?.nodes ?? null }), units }),
    [own, scenario, request, units],
  );
  const { answer, isSolved, outcome, fault } = usePlan(question);
  const { factory, recount } = outcome ?? {};
  const isOnCanvas = Boolean(own.plan?.nodes?.length);
  const waiting = { text: isSolved ? 'Simulating this factory…' : 'Working out a plan…' };

  const recountCanvas = (): void => {
    if (!recount) return;
    const edit = setCounts({ ...scenario, plan: question.request }, recount.counts, registryOptions);
    finish('Set Machine Counts', { ...edit, ids: recount.counts.map(([id]) => id) });
  };
  return (
    <Dialog title="Size to a target" className="sizing" onClose={() => showSizing(false)}>
      <TargetForm request={request} />
      <VerdictLine role="status" {...(fault ? { isGreen: false, text: fault } : (outcome?.verdict ?? waiting))} />
      {recount && <VerdictLine role="note" {...recount.verdict} />}
      <ScrollArea className="sizing-plan" label="Plan">
        <Fold title="Mods, tiers and bans">
          <Allowed request={request} />
        </Fold>
        {answer && (
          <>
            <PlanTables answer={answer} request={request} />
            <Fold title="Build list">
              <BuildList answer={answer} />
            </Fold>
          </>
        )}
      </ScrollArea>
      <footer>
        <Button disabled={!Object.keys(NO_CHOICES).some((key) => key in request)} onClick={() => revise(NO_CHOICES)}>
          Clear choices
        </Button>
        <Button
          look="outlined"
          title="Changes the counts of your own machines and furnaces. Links and supplies stay as they are."
          disabled={!recount}
          onClick={recountCanvas}
        >
          Set machine counts
        </Button>
        <Button
          look={isOnCanvas ? 'outlined' : 'primary'}
          disabled={!factory}
          onClick={() => factory && finish('Add Sized Factory', addFactory(scenario, factory, registryOptions))}
        >
          Add to canvas
        </Button>
        {isOnCanvas && (
          <Button
            look="primary"
            title="Replaces the factory that was last added from here."
            disabled={!factory}
            onClick={() =>
              factory && finish('Update Sized Factory', replaceFactory(scenario, factory, registryOptions))
            }
          >
            Update canvas
          </Button>
        )}
      </footer>
    </Dialog>
  );
}

export function SizingWindow(): ReactElement | null {
  return useSizing(({ isOpen }) => isOpen) ? <OpenWindow /> : null;
}
