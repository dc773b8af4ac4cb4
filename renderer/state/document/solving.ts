import type { Scenario, ScenarioLink, ScenarioNode } from '../../../core/model/scenario.ts';
import { freeLinkSettings, freeNodeSettings } from '../../../core/teaching/allowance.ts';
import { startOf } from '../../../core/teaching/answer.ts';
import { registryOptions } from '../registry.ts';
import { currentScenario, useDocument } from './document-store.ts';

/** The lesson as it was given, for as long as the document is an answer to it. */
export function useStart(): Scenario | undefined {
  return useDocument(({ scenario }) => startOf(scenario, registryOptions));
}

export function isSolving(): boolean {
  return startOf(currentScenario(), registryOptions) !== undefined;
}

export function useIsSolving(): boolean {
  return useStart() !== undefined;
}

/** Tells, by its key, a setting that the student may not change on one or more of these. */
export function useLockedSettings(of: {
  readonly nodes?: readonly ScenarioNode[];
  readonly links?: readonly ScenarioLink[];
}): (key: string) => boolean {
  const start = useStart();
  if (!start) return () => false;
  const { nodes = [], links = [] } = of;
  const free = [
    ...nodes.map((node) => freeNodeSettings(start, node, registryOptions)),
    ...links.map((link) => freeLinkSettings(start, link)),
  ];
  return (key) => free.some((keys) => keys !== undefined && !keys.includes(key));
}
