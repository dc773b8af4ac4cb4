import { MEDIA } from '../../base/medium.ts';
import { subjectOf } from '../../kinds/api/wiring.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { ScenarioNode, Settings } from '../../model/scenario.ts';
import { currentRegistry } from '../../../renderer/state/registry.ts';
import type { NodeLook } from './scene.ts';

const NO_SETTINGS: Settings = {};

function describe(node: ScenarioNode, catalog: Catalog): NodeLook {
  const subject = subjectOf(node, catalog, currentRegistry());
  if (!subject) return { title: node.kind, icon: '', ports: [], medium: 'item' };
  const { kind, settings } = subject;
  const ports = currentRegistry().ports.find(subject) ?? [];
  const usual = ports.filter((port) => !port.minor);
  const medium =
    MEDIA.find((each) => each === settings.carries || each === kind.group.toLowerCase()) ??
    (usual.find((port) => port.direction === 'out') ?? usual[0])?.medium;
  const radius = typeof settings.radius === 'number' ? settings.radius : undefined;
  const stations = currentRegistry().cargo.find(subject)?.[0]?.stations;
  return { title: kind.name, icon: kind.icon, ports, medium: medium ?? 'item', radius, stations };
}

const known = new WeakMap<Catalog, WeakMap<Settings, Map<string, NodeLook>>>();

/** Looks are kept by settings object, so moving or renaming a node does not ask for its ports again. */
export function looksIn(catalog: Catalog): (node: ScenarioNode) => NodeLook {
  const bySettings = known.get(catalog) ?? new WeakMap<Settings, Map<string, NodeLook>>();
  known.set(catalog, bySettings);
  return (node) => {
    const settings = node.settings ?? NO_SETTINGS;
    const byKind = bySettings.get(settings);
    const old = byKind?.get(node.kind);
    if (old) return old;
    const look = describe(node, catalog);
    bySettings.set(settings, (byKind ?? new Map()).set(node.kind, look));
    return look;
  };
}
