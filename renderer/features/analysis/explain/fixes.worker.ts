import type { Finding } from '../../../../core/analysis/diagnosis.ts';
import { findFixes } from '../../../../core/analysis/fixes/fixes.ts';
import type { DisplayUnits } from '../../../../core/base/format.ts';
import type { Snapshot } from '../../../../core/engine/simulation.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { serveJob } from '../../../host/worker.ts';

interface Question {
  readonly snapshot: Snapshot;
  readonly scenario: Scenario;
  readonly finding: Finding;
  readonly display: DisplayUnits;
}

serveJob(self, ({ snapshot, scenario, finding, display }: Question) => findFixes(snapshot, scenario, finding, display));
