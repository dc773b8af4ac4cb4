import { type Answer, answerOf } from '../../../../core/analysis/sizing/answer.ts';
import { newCounts, setCounts } from '../../../../core/analysis/sizing/apply.ts';
import { confirmCanvas } from '../../../../core/analysis/sizing/confirm.ts';
import { tooLarge } from '../../../../core/analysis/sizing/factory.ts';
import { sizeTo } from '../../../../core/analysis/sizing/plan.ts';
import { tryPlan } from '../../../../core/analysis/sizing/trial.ts';
import { type Verdict, verdictOn, verdictOnCanvas } from '../../../../core/analysis/sizing/words.ts';
import type { DisplayUnits } from '../../../../core/base/format.ts';
import { placeMissing } from '../../../../core/editing/layout/layout.ts';
import { applyLayout } from '../../../../core/editing/layout/tidy.ts';
import type { CatalogData } from '../../../../core/model/catalog/catalog-data.ts';
import { overPacks } from '../../../../core/model/catalog/layers.ts';
import type { PlanRequest } from '../../../../core/model/plan-request.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { serveJob } from '../../../host/worker.ts';
import { tidyInWorker } from '../../../state/layout/tidy.ts';

export interface PlanQuestion {
  readonly own: Scenario;
  readonly packs: CatalogData | undefined;
  readonly request: PlanRequest;
  readonly units: DisplayUnits;
}

export interface Outcome {
  readonly verdict: Verdict;
  readonly factory?: Scenario;
  /** The counts that the scenario's own machines would get, and how it then runs. */
  readonly recount?: { readonly counts: ReturnType<typeof newCounts>; readonly verdict: Verdict };
}

/** The answer is reported as soon as it is known, since proving it takes longer. */
serveJob(
  self,
  async ({ own, packs, request, units }: PlanQuestion, report: (answer: Answer) => void): Promise<Outcome> => {
    if (import.meta.env.MODE === 'handout') {
      throw new Error('The solver is too large for a handout. Open this scenario in Tickworks to size a factory.');
    }
    const { loadSolver } = await import('../../../../core/analysis/sizing/highs.ts');
    const sizing = sizeTo(overPacks(own, packs), request, await loadSolver());
    if (!sizing.ok) throw new Error(sizing.reason);
    const { plan } = sizing;
    const per = units.per ?? request.targets[0].per;
    report(answerOf(plan, per, units));

    const counts = newCounts(plan);
    const edit = counts.length > 0 ? setCounts(own, counts) : undefined;
    const recount = edit?.ok
      ? { counts, verdict: verdictOnCanvas(plan, confirmCanvas(edit.scenario, plan), per) }
      : undefined;
    const obstacle = tooLarge(plan);
    if (obstacle) return { verdict: { isGreen: false, text: `Not simulated. ${obstacle}` }, recount };
    const trial = tryPlan(plan);
    const factory = placeMissing(trial.factory);
    const verdict = verdictOn(plan, trial.confirmation, per);
    return { verdict, factory: applyLayout(factory, await tidyInWorker(factory)), recount };
  },
);
