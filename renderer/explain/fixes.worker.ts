import type { DisplayUnits } from '../../core/amounts/format.ts';
import type { Finding } from '../../core/analysis/diagnosis.ts';
import { findFixes } from '../../core/analysis/fixes/fixes.ts';
import type { Snapshot } from '../../core/engine/simulation.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';

interface Question {
  readonly snapshot: Snapshot;
  readonly scenario: Scenario;
  readonly finding: Finding;
  readonly display: DisplayUnits;
}

self.onmessage = ({ data: { snapshot, scenario, finding, display } }: MessageEvent<Question>): void =>
  self.postMessage(findFixes(snapshot, scenario, finding, display));
