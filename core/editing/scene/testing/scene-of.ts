import type { Medium } from '../../../base/medium.ts';
import { builtInRegistry } from '../../../kinds/built-in/index.ts';
import { catalogOf } from '../../../model/catalog/catalog.ts';
import type { ScenarioLink, ScenarioNode, Settings } from '../../../model/scenario.ts';
import { type Move, Scene } from '../scene.ts';

export function node(id: string, kind: string, x: number, y: number, settings?: Settings): ScenarioNode {
  return { id, kind, position: { x, y }, settings };
}

export function link(from: string, to: string, carries: Medium = 'energy', id = `${from}->${to}`): ScenarioLink {
  return { id, from, to, carries };
}

export function sceneOf(nodes: ScenarioNode[], links: ScenarioLink[] = [], before?: Scene, move?: Move): Scene {
  return new Scene({ scenario: { nodes, links }, catalog: catalogOf({}), registry: builtInRegistry, move }, before);
}
