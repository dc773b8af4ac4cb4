import type { FlowMedium } from '../base/medium.ts';
import { isFlow } from '../base/medium.ts';
import type { ShaftCondition } from '../kinds/api/shaft.ts';
import { comparatorSignal } from '../kinds/parts/comparator.ts';
import type { LinkState } from '../model/reading.ts';
import type { LinkReport, NodeReport, Report } from '../model/report.ts';
import { TICK } from '../storage/cells.ts';
import { HELD_AMOUNT, HELD_RESOURCE, MOST, PROPERTIES, type Slot } from '../storage/slot.ts';
import { byId } from './by-id.ts';
import type { NodeDetails, SlotDetails } from './details.ts';
import { ledgerOf } from './ledger.ts';
import {
  CONDITION,
  DISABLED,
  GAP,
  INTERVAL,
  LAST_AMOUNT,
  LAST_TICK,
  type LiveLink,
  MOVED,
  OVERLOADED_ON,
  TRIPPED,
} from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import type { World } from './world.ts';

type Writable<Of> = { -readonly [Key in keyof Of]: Of[Key] };

export function reportOf(world: World): Report {
  return {
    tick: world.cells.get(TICK),
    nodes: Object.fromEntries(world.nodes.map((node) => [node.id, nodeReport(node)])),
    links: Object.fromEntries(world.links.map((link) => [link.id, linkReport(link)])),
    ledger: ledgerOf(world),
  };
}

export function nodeReport(node: LiveNode): NodeReport {
  const { behaviour, slots, resources } = node;
  const report: Writable<NodeReport> = { status: behaviour.status() };
  if (node.isModule) report.powered = node.cells.get(node.power) > 0;
  if (behaviour.toggle) report.on = behaviour.toggle.isOn();
  if (behaviour.gauge) report.signal = comparatorSignal(node);

  const held = new Map<FlowMedium, Slot[]>();
  for (const { rule, slots: own } of node.stores.values()) {
    if (!rule.endless)
      held.set(rule.medium, [...(held.get(rule.medium) ?? []), ...own.filter((slot) => slots.amount(slot) > 0)]);
  }
  const sum = (list: readonly Slot[]): number => list.reduce((total, slot) => total + slots.amount(slot), 0);
  for (const [medium, list] of held) {
    if (medium === 'energy' || medium === 'heat') {
      report[medium] = sum(list);
      continue;
    }
    const lots = [...new Set(list.map((slot) => slots.resource(slot)))]
      .map((resource) => ({
        id: resources.all[resource].id,
        slots: list.filter((slot) => slots.resource(slot) === resource),
      }))
      .sort(byId);
    if (medium === 'item') report.items = Object.fromEntries(lots.map((lot) => [lot.id, sum(lot.slots)]));
    else {
      report.fluids = Object.fromEntries(lots.map((lot) => [lot.id, String(resources.exact(medium, sum(lot.slots)))]));
      report.properties = Object.fromEntries(lots.map((lot) => [lot.id, propertiesOf(node, lot.slots[0])]));
    }
  }
  return { ...report, ...behaviour.shaft?.report(), ...behaviour.report?.() };
}

function propertiesOf({ catalog, cells }: LiveNode, slot: Slot): Record<string, number | boolean> {
  return Object.fromEntries(
    catalog.fluidProperties.map((property, index) => {
      const value = cells.get(slot + PROPERTIES + index);
      return [property.id, typeof property.default === 'boolean' ? value !== 0 : value];
    }),
  );
}

function linkReport(link: LiveLink): LinkReport {
  const { cells, resources } = link.from;
  const state = linkState(link);
  return {
    moved: !isFlow(link.carries) ? 0 : resources.exact(link.carries, cells.get(link.address + MOVED)),
    overloaded: state === 'overloaded' || state === 'tripped',
  };
}

export function nodeDetails(world: World, node: LiveNode): NodeDetails {
  const stores = [...node.stores]
    .filter(([, { rule }]) => !rule.endless)
    .map(([name, { rule, slots }]) => ({
      name,
      medium: rule.medium,
      slots: slots
        .filter((slot, index) => !rule.slots[index].isSpare || node.slots.amount(slot) > 0)
        .map((slot) => slotDetails(node, rule.medium, slot)),
    }));
  return {
    report: nodeReport(node),
    stores,
    overrides: world.input.overrides.nodes.get(node.id),
    screen: node.behaviour.screen?.(),
  };
}

function slotDetails(node: LiveNode, medium: FlowMedium, slot: Slot): SlotDetails {
  const { cells, slots, resources } = node;
  const amount = slots.amount(slot);
  const details: Writable<SlotDetails> = { amount: resources.exact(medium, amount) };
  const capacity = medium === 'item' && amount > 0 ? slots.capacity(slot) : cells.get(slot + MOST);
  if (capacity < Infinity) details.capacity = resources.exact(medium, capacity);
  if (amount > 0 || medium === 'energy' || medium === 'heat') details.resource = resources.all[slots.resource(slot)].id;
  if (amount > 0 && medium === 'fluid') details.properties = propertiesOf(node, slot);
  if (amount > 0 && cells.get(slot + HELD_AMOUNT) > 0) {
    const inner = resources.all[cells.get(slot + HELD_RESOURCE)];
    details.holds = { resource: inner.id, amount: resources.exact(inner.medium, cells.get(slot + HELD_AMOUNT)) };
    if (inner.medium === 'fluid') details.properties = propertiesOf(node, slot);
  }
  return details;
}

/** Units per tick just now: its last move over the time between moves, and 0 once the next move is well overdue. */
export function flowOf({ from: { cells }, address, carries }: LiveLink): number {
  const since = cells.get(TICK) - cells.get(address + LAST_TICK);
  const gap = cells.get(address + GAP) < Infinity ? cells.get(address + GAP) : cells.get(address + INTERVAL);
  const isSteady = carries !== 'item' && cells.get(address + INTERVAL) === 1;
  if (isSteady) return since === 0 ? cells.get(address + LAST_AMOUNT) : 0;
  return since < 2 * gap ? cells.get(address + LAST_AMOUNT) / Math.max(gap, since) : 0;
}

const SHAFT_STATES: Partial<Record<ShaftCondition, LinkState>> = { turning: 'live', overloaded: 'overloaded' };

export function linkState(link: LiveLink): LinkState {
  const { cells } = link.from;
  const condition = cells.get(link.address + CONDITION);
  if (condition === TRIPPED) return 'tripped';
  if (condition === DISABLED) return 'disabled';
  if (link.closed) return 'closed';
  if (link.carries === 'rotation') return SHAFT_STATES[link.from.behaviour.shaft?.condition ?? 'still'] ?? 'idle';
  if (link.carries === 'power')
    return passesPower(link.from, link.to) || passesPower(link.to, link.from) ? 'live' : 'idle';
  if (cells.get(link.address + OVERLOADED_ON) === cells.get(TICK)) return 'overloaded';
  return flowOf(link) > 0 ? 'flowing' : 'idle';
}

function passesPower(from: LiveNode, to: LiveNode): boolean {
  if (!to.isModule || to.cells.get(to.power) === 0) return false;
  if (!from.isModule) return from.behaviour.status() === 'online';
  return from.cells.get(from.power) > 0 && from.behaviour.toggle?.isOn() !== false;
}
