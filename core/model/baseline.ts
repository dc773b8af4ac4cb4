import type { Scenario, ScenarioLink, ScenarioNode, SettingChange } from './scenario.ts';

/** A live edit, told by its difference from the scenario before it. */
export interface SavedEdit {
  /** Those that it added or changed, whole. */
  readonly nodes?: readonly ScenarioNode[];
  readonly links?: readonly ScenarioLink[];
  readonly removedNodes?: readonly string[];
  readonly removedLinks?: readonly string[];
  /** Other keys that it changed, such as `events` or `recipes`. Null for one that it took away. */
  readonly keys?: Readonly<Record<string, unknown>>;
}

/** A click or a live edit, made after `tick` had run. */
export type SavedChange = { readonly tick: number } & (SettingChange | { readonly edit: SavedEdit });

/** An earlier run, kept as what it takes to repeat it. It stands alone, so that no edit to the file changes it. */
export interface SavedBaseline {
  /** How far it had run. */
  readonly ticks: number;
  /** Only what bears on a run. */
  readonly scenario: Partial<Scenario>;
  readonly changes?: readonly SavedChange[];
}
