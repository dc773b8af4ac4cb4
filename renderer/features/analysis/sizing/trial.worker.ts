import type { Confirmation } from '../../../../core/analysis/sizing/confirm.ts';
import { confirm } from '../../../../core/analysis/sizing/confirm.ts';
import { buildFactory, tooLarge } from '../../../../core/analysis/sizing/factory.ts';
import { type SizingRequest, sizeTo } from '../../../../core/analysis/sizing/plan.ts';
import { placeMissing } from '../../../../core/editing/layout/layout.ts';
import { applyLayout } from '../../../../core/editing/layout/tidy.ts';
import { embedPacks } from '../../../../core/file/embed.ts';
import type { CatalogData } from '../../../../core/model/catalog/catalog-data.ts';
import { overPacks } from '../../../../core/model/catalog/layers.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { serveJob } from '../../../host/worker.ts';
import { tidyInWorker } from '../../../state/layout/tidy.ts';

export interface Trial {
  readonly factory: Scenario;
  readonly confirmation: Confirmation;
}

/** Fractions do not survive a message, so the plan is made again here. */
serveJob(self, async ([own, request, packs]: [Scenario, SizingRequest, CatalogData | undefined]): Promise<Trial> => {
  const scenario = overPacks(own, packs);

  const sizing = sizeTo(scenario, request);
  if (!sizing.ok) throw new Error(sizing.reason);
  const fault = tooLarge(sizing.plan);
  if (fault) throw new Error(fault);
  const factory = placeMissing(embedPacks(buildFactory(scenario, sizing.plan), packs));
  return { factory: applyLayout(factory, await tidyInWorker(factory)), confirmation: confirm(factory, sizing.plan) };
});
