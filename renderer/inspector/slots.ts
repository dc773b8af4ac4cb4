import type { NodeDetails } from '../../core/engine/details.ts';
import type { NodeReading } from '../../core/model/reading.ts';
import type { Scenario, ScenarioLink, ScenarioNode } from '../../core/model/scenario.ts';
import type { Command } from '../commands/command.ts';
import type { Views } from '../ui/slots.tsx';
import { slotsOf } from '../ui/slots.tsx';

export interface InspectorSlots {
  /** From the top down: above the name, above the settings, and below them. */
  readonly nodeActions?: Views<{ nodes: readonly ScenarioNode[] }>;
  readonly nodeContents?: Views<{ node: ScenarioNode }>;
  readonly nodeSections?: Views<{ nodes: readonly ScenarioNode[] }>;
  /** Under each setting of a lone node. */
  readonly settingNotes?: Views<{ node: ScenarioNode; setting: string }>;
  readonly linkSections?: Views<{ links: readonly ScenarioLink[] }>;
  /** Under the scenario's own settings, and then as sections of their own. */
  readonly scenarioActions?: readonly Command[];
  readonly scenarioSections?: Views<{ scenario: Scenario }>;
  /** Fixed above the readings of a lone node or link. */
  readonly readingNotes?: Views<{ part: 'node' | 'link'; id: string }>;
  /** Beside the readings' heading. */
  readonly nodeReadingTools?: Views<{ id: string; details: NodeDetails; reading?: NodeReading }>;
  readonly linkReadingTools?: Views<{ link: ScenarioLink }>;
}

export const inspectorParts = slotsOf<InspectorSlots>();
