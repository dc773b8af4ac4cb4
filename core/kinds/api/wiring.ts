import type { Catalog } from '../../model/catalog/catalog.ts';
import type { ScenarioLink, ScenarioNode } from '../../model/scenario.ts';
import { withDefaults } from './field.ts';
import type { Production } from './kind.ts';
import type { Subject } from './lookup.ts';
import { type Port, portsReached } from './port.ts';
import type { Registry } from './registry.ts';

type LinkEnds = Pick<ScenarioLink, 'from' | 'to' | 'carries' | 'port' | 'fromPort'> & { readonly twoWay?: unknown };

/** Knows the ports of one graph's nodes and which links they allow. Answers are cached: make a new one after an edit. */
export class Wiring {
  private readonly nodes = new Map<string, ScenarioNode>();
  private readonly ports = new Map<string, readonly Port[]>();
  private readonly powerPeers = new Map<string, Set<string>>();

  /** The nodes' settings must be valid. */
  constructor(
    nodes: readonly ScenarioNode[],
    private readonly catalog: Catalog,
    private readonly registry: Registry,
  ) {
    for (const node of nodes) this.nodes.set(node.id, node);
  }

  portsOf(id: string): readonly Port[] {
    let ports = this.ports.get(id);
    if (!ports) {
      const node = this.nodes.get(id);
      const subject = node && subjectOf(node, this.catalog, this.registry);
      ports = (subject && this.registry.ports.find(subject)) ?? [];
      this.ports.set(id, ports);
    }
    return ports;
  }

  /** Why this link cannot join those added so far, as a sentence, or undefined if it can. */
  refusal(link: LinkEnds): string | undefined {
    const missing = [link.from, link.to].find((id) => !this.nodes.has(id));
    if (missing !== undefined) return `There is no node "${missing}".`;
    if (link.from === link.to) return `${this.nameOf(link.from)} cannot be linked to itself.`;
    return (
      this.endRefusal(link.from, link, 'out', link.fromPort) ??
      this.endRefusal(link.to, link, 'in', link.port) ??
      (link.carries === 'power' ? this.powerRefusal(link) : this.twoWayRefusal(link))
    );
  }

  add(link: LinkEnds): void {
    if (link.carries !== 'power') return;
    this.peersOf(link.from).add(link.to);
    this.peersOf(link.to).add(link.from);
  }

  private endRefusal(id: string, { carries }: LinkEnds, direction: 'in' | 'out', name?: string): string | undefined {
    const ports = this.portsOf(id);
    if (portsReached(ports, carries, direction, name).length > 0) return undefined;
    const what = carries === 'item' ? 'items' : carries;
    const fitting = ports.filter((port) => portsReached([port], carries, direction, port.name).length > 0);
    if (fitting.length > 0) {
      const names = fitting.map((port) => `"${port.name}"`).join(' or ');
      return `${this.nameOf(id)} has no port "${name}" for ${what}: use ${names}.`;
    }
    if (carries !== 'power') return `${this.nameOf(id)} never ${direction === 'in' ? 'takes' : 'gives'} ${what}.`;
    const couldNeedPower = this.registry.kind(this.nodes.get(id)?.kind ?? '')?.fields.needsPower;
    return `${this.nameOf(id)} takes no power${couldNeedPower ? ' unless "Needs power" (needsPower) is on' : ''}.`;
  }

  /** Whether a link between these two may be two-way. */
  joinsHubs({ from, to, carries }: LinkEnds): boolean {
    const isHub = (id: string): boolean => this.registry.kind(this.nodes.get(id)?.kind ?? '')?.flowRole === 'hub';
    return (carries === 'energy' || carries === 'fluid') && isHub(from) && isHub(to);
  }

  private twoWayRefusal(link: LinkEnds): string | undefined {
    if (link.twoWay !== true || (link.carries !== 'energy' && link.carries !== 'fluid') || this.joinsHubs(link))
      return undefined;
    return `A two-way link needs a junction at both ends, which ${this.nameOf(link.from)} and ${this.nameOf(link.to)} are not. For a reserve, draw one link each way.`;
  }

  private powerRefusal({ from, to }: LinkEnds): string | undefined {
    const ends = [from, to].map((id) => ({ id, port: portsReached(this.portsOf(id), 'power', 'in')[0] }));
    const pair = `${this.nameOf(from)} and ${this.nameOf(to)}`;
    if (ends.every(({ port }) => port.role === 'source')) return `${pair} are both sources, which cannot be linked.`;
    if (this.peersOf(from).has(to)) return `${pair} have a power link already.`;
    const full = ends.find(({ id, port }) => this.peersOf(id).size >= (port.maxLinks ?? Infinity));
    return (
      full && `${this.nameOf(full.id)} has all the power links that it can take (maxLinks is ${full.port.maxLinks}).`
    );
  }

  private peersOf(id: string): Set<string> {
    const peers = this.powerPeers.get(id) ?? new Set();
    this.powerPeers.set(id, peers);
    return peers;
  }

  private nameOf(id: string): string {
    return `"${this.nodes.get(id)?.label || id}"`;
  }
}

/** Undefined for a node of an unknown kind. */
export function subjectOf(node: ScenarioNode, catalog: Catalog, registry: Registry): Subject | undefined {
  const kind = registry.kind(node.kind);
  return kind && { kind, settings: withDefaults(kind.fields, node.settings), catalog };
}

/** @internal */
export function productionOf(node: ScenarioNode, catalog: Catalog, registry: Registry): Production {
  const kind = registry.kind(node.kind);
  return kind?.production?.(withDefaults(kind.fields, node.settings), catalog) ?? {};
}
