import type { Medium } from '../../base/medium.ts';
import { addLink, addNode, type Edit, type NewNode, setLinkSettings, setNodeSettings } from '../../editing/edits.ts';
import { freeSpot } from '../../editing/layout/free-spot.ts';
import type { World } from '../../engine/world.ts';
import { NODE_HEIGHT, NODE_WIDTH } from '../../model/node-size.ts';
import type { Scenario, SettingChange, Settings } from '../../model/scenario.ts';
import type { Cause } from '../causes/cause.ts';
import type { Wording } from '../causes/wording.ts';
import { rotationCandidates } from './rotation.ts';

/** A change that might help. `operations` redo in the run what the document already says, such as closing a breaker. */
export interface FixCandidate {
  readonly title: string;
  readonly edit: Edit;
  readonly operations?: readonly SettingChange[];
}

/** Tech Reborn's cables, in E/t. */
const CABLES = [32, 128, 512, 2048, 8192];
const MAINS = { kind: 'source', settings: { fuelFree: true } };
const WHEEL = { kind: 'kinetic-wheel' };
const A_STACK_OF_COAL = { item: 'minecraft:coal', count: 64 };

/** Suggests changes to `scenario` for a cause. None has been tried yet. */
export function fixCandidates(cause: Cause, scenario: Scenario, world: World, words: Wording): FixCandidate[] {
  const all = new Candidates(cause, scenario, world, words);
  return cause.link === undefined ? cause.nodes.flatMap((id) => all.forNode(id)) : all.forLink(cause.link);
}

class Candidates {
  constructor(
    private readonly cause: Cause,
    private readonly scenario: Scenario,
    private readonly world: World,
    private readonly words: Wording,
  ) {}

  forLink(id: string): FixCandidate[] {
    const { cause, scenario } = this;
    const link = this.world.linksById.get(id);
    if (!link) return [];
    const operations = [{ link: id, set: { enabled: true } }];
    const set = (title: string, settings: Settings): FixCandidate => ({
      title,
      edit: setLinkSettings(scenario, [id], { ...settings, enabled: null }, this.world),
      operations,
    });
    const rate = this.enough(link.settings.interval ?? 1);
    const cable = link.carries === 'energy' ? CABLES.find((tier) => tier > Number(rate)) : undefined;
    const thicker = [
      ...(rate === undefined ? [] : [set(`Raise its rate to ${this.shown(rate, 'a move')}`, { rate })]),
      ...(cable === undefined ? [] : [set(`Use a ${this.words.rate('energy', cable)} cable`, { rate: cable })]),
    ];
    if (cause.type === 'link-limit') return thicker;
    if (cause.type === 'link-tripped')
      return [
        set('Throttle it instead of tripping', { onOverload: null }),
        set('Remove its limit', { rate: null }),
        ...thicker,
      ];
    if (cause.type === 'gears-jammed')
      return [{ title: 'Switch it off', edit: setLinkSettings(scenario, [id], { enabled: false }, this.world) }];
    if (cause.type === 'link-off') return [set('Switch it on', {})];
    if (cause.type === 'wrong-goods') return [set('Remove its filter', { filter: null })];
    return [link.from, link.to].map((end) => ({
      title: `Open all sides of ${this.words.node(end)}`,
      edit: setNodeSettings(scenario, [end.id], { sides: null }, this.world),
    }));
  }

  forNode(id: string): FixCandidate[] {
    const { cause, scenario, words } = this;
    const node = this.world.nodesById.get(id);
    if (!node) return [];
    const name = words.node(node);
    const set = (title: string, settings: Settings): FixCandidate => ({
      title,
      edit: setNodeSettings(scenario, [id], settings, this.world),
    });
    const switchOn = (title: string, settings: Settings = {}): FixCandidate => ({
      ...set(title, { ...settings, on: null }),
      operations: [{ node: id, set: { on: true } }],
    });
    const raise = (setting: string | undefined): FixCandidate[] => {
      const [label, value] = [setting && node.kind.fields[setting]?.label, this.enough()];
      if (!setting || !label || value === undefined) return [];
      return [
        set(
          `Raise “${label}” of ${name} to ${this.shown(value, cause.type === 'small-buffer' ? undefined : 'a tick')}`,
          { [setting]: value },
        ),
      ];
    };
    const { medium } = cause;
    const count = Number(node.settings.count) + 1;
    const sink = { kind: 'sink', settings: { carries: medium } };
    const oneMore = { title: `Add one more like ${name}`, edit: this.duplicate(id) };

    switch (cause.type) {
      case 'source-tripped':
        return [
          switchOn(`Switch ${name} on again`),
          switchOn(`Raise its limit to ${cause.needed} and switch it on`, {
            limit: Math.max(cause.needed ?? 0, Number(node.settings.limit)),
          }),
        ];
      case 'source-off':
      case 'switch-open':
        return [switchOn(`Switch ${name} on`)];
      case 'out-of-zone':
        return [set(`Remove the radius of ${name}`, { radius: null })];
      case 'no-source':
        return [this.attach(`Add a source for ${name}`, id, MAINS, 'power', 'before')];
      case 'no-rotation':
        return [this.attach(`Add a water wheel for ${name}`, id, WHEEL, 'rotation', 'before')];
      case 'overstressed':
      case 'wrong-speed':
        return rotationCandidates(cause, node, scenario, this.world, words);
      case 'no-fuel':
        return cause.medium === 'item'
          ? [this.refuel(id, name), ...this.feed(id, name, A_STACK_OF_COAL.item)]
          : this.feed(id, name, cause.resource);
      case 'small-buffer':
      case 'node-limit':
        return cause.setting === 'sides'
          ? [set(`Lift the limits on the sides of ${name}`, { sides: null })]
          : raise(cause.setting);
      case 'too-little':
        return [oneMore, ...raise('output' in node.kind.fields ? 'output' : 'rate')];
      case 'pace':
        return 'count' in node.kind.fields ? [set(`Run ${count} side by side in ${name}`, { count })] : [oneMore];
      case 'full':
        return medium ? [this.attach(`Add a sink after ${name}`, id, sink, medium, 'after')] : [];
      case 'unlinked':
      case 'ran-out':
      case 'lossy-loop':
      case 'dead-loop':
        return this.feed(id, name, cause.resource);
      default:
        return [];
    }
  }

  /** What is needed over `ticks`, rounded up to a whole unit or mB. */
  private enough(ticks = 1): number | undefined {
    const { needed, medium } = this.cause;
    if (!needed || !Number.isFinite(needed)) return undefined;
    const steps = medium === 'fluid' ? 1000 : 1;
    return Math.ceil(needed * ticks * steps - 1e-9) / steps;
  }

  private shown(amount: number, per: 'a move' | 'a tick' | undefined): string {
    const { medium = 'energy' } = this.cause;
    const units = medium === 'fluid' ? amount * this.world.resources.unitsPerBucket : amount;
    if (per === undefined) return this.words.amount(medium, units);
    return medium === 'item' && per === 'a move' ? `${amount} ${per}` : this.words.rate(medium, units);
  }

  /** Setting the stack that a node started with would change nothing, so the run is given it too. */
  private refuel(id: string, name: string): FixCandidate {
    const set = { fuel: A_STACK_OF_COAL };
    return {
      title: `Put 64 coal in ${name}`,
      edit: setNodeSettings(this.scenario, [id], set, this.world),
      operations: [{ node: id, set }],
    };
  }

  private feed(id: string, name: string, resource: string | undefined): FixCandidate[] {
    const { medium } = this.cause;
    const isNamed = medium === 'item' || medium === 'fluid';
    if (!medium || (isNamed && resource === undefined)) return [];
    const settings = { carries: medium, resource: isNamed ? resource : undefined, rate: this.enough() };
    const title = `Feed ${name} from a supply of ${this.words.goods(medium, resource)}`;
    return [this.attach(title, id, { kind: 'supply', settings }, medium, 'before')];
  }

  private attach(title: string, id: string, wanted: NewNode, carries: Medium, where: 'before' | 'after'): FixCandidate {
    const added = addNode(this.scenario, { ...wanted, position: this.spotBeside(id) }, this.world);
    if (!added.ok) return { title, edit: added };
    const [from, to] = where === 'before' ? [added.id, id] : [id, added.id];
    const rate = carries === 'item' ? 64 : undefined;
    return { title, edit: addLink(added.scenario, { from, to, carries, rate }, this.world) };
  }

  /** A copy with the same links. */
  private duplicate(id: string): Edit {
    const original = this.scenario.nodes.find((node) => node.id === id);
    const added = original && addNode(this.scenario, { ...original, position: this.spotBeside(id) }, this.world);
    if (!added?.ok) return added ?? { ok: false, reason: 'It is no longer in the scenario.' };
    return this.scenario.links
      .filter(({ from, to }) => from === id || to === id)
      .reduce<Edit>(
        (edit, { id: _, ...link }) =>
          edit.ok
            ? addLink(edit.scenario, { ...link, [link.from === id ? 'from' : 'to']: added.id }, this.world)
            : edit,
        added,
      );
  }

  private spotBeside(id: string): { x: number; y: number } {
    const { nodes } = this.scenario;
    const { x = 0, y = 0 } = nodes.find((node) => node.id === id)?.position ?? {};
    return freeSpot(nodes, { x: x + NODE_WIDTH / 2, y: y + NODE_HEIGHT / 2 });
  }
}
