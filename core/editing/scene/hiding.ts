import type { StepParts } from '../../model/step.ts';
import type { SceneSource } from './scene.ts';

type Drawn = SceneSource['scenario'];

/** What is left to draw. A hidden node takes its links with it. */
export function withoutParts(scenario: Drawn, hidden: StepParts | undefined): Drawn {
  if (!hidden) return scenario;
  const [nodes, links] = [new Set(hidden.nodes), new Set(hidden.links)];
  return {
    ...scenario,
    nodes: scenario.nodes.filter(({ id }) => !nodes.has(id)),
    links: scenario.links.filter(({ id, from, to }) => !links.has(id) && !nodes.has(from) && !nodes.has(to)),
  };
}
