import { patched } from '../../base/plain-data.ts';
import { freeId } from '../../editing/edits/nodes.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import { LinkNamer } from '../../model/link-ids.ts';
import type { ScenarioLink, ScenarioNode, Settings } from '../../model/scenario.ts';
import { type Good, pathOf } from './good.ts';

/** An id that says what the node is for, so that it is the same when the plan is built again. */
export function idFor(role: string, good: Good): string {
  return `${role}-${pathOf(good).replace(/[^a-z0-9]+/gi, '-')}`;
}

export class FactoryBuilder {
  readonly nodes: ScenarioNode[] = [];
  readonly links: ScenarioLink[] = [];
  private readonly ids = new Set<string>();
  private readonly namer = new LinkNamer();

  constructor(readonly catalog: Catalog) {}

  add(wanted: string, kind: string, label: string, settings: Settings): string {
    const id = freeId(wanted, this.ids);
    this.ids.add(id);
    this.nodes.push({ id, kind, label, settings: patched({}, settings) });
    return id;
  }

  link(from: string, to: string, carries: ScenarioLink['carries'], settings: Settings = {}): void {
    this.links.push(patched({ id: this.namer.name({ from, to }, () => false), from, to, carries }, settings));
  }
}
