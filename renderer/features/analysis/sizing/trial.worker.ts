import { confirm } from '../../../../core/analysis/sizing/confirm.ts';
import { buildFactory, tooLarge } from '../../../../core/analysis/sizing/factory.ts';
import { type SizingRequest, sizeTo } from '../../../../core/analysis/sizing/plan.ts';
import { placeMissing } from '../../../../core/editing/layout/layout.ts';
import { embedPacks } from '../../../../core/file/embed.ts';
import type { CatalogData } from '../../../../core/model/catalog/catalog-data.ts';
import { overPacks } from '../../../../core/model/catalog/layers.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import type { Trial } from './use-trial.ts';

/** Fractions do not survive a message, so the plan is made again here. */
function trialOf(own: Scenario, request: SizingRequest, packs: CatalogData | undefined): Trial {
  const scenario = overPacks(own, packs);
  try {
    const sizing = sizeTo(scenario, request);
    if (!sizing.ok) return { fault: sizing.reason };
    const fault = tooLarge(sizing.plan);
    if (fault) return { fault };
    const factory = placeMissing(embedPacks(buildFactory(scenario, sizing.plan), packs));
    return { factory, confirmation: confirm(factory, sizing.plan) };
  } catch (error) {
    return { fault: error instanceof Error ? error.message : String(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Parameters<typeof trialOf>>): void => self.postMessage(trialOf(...data));
