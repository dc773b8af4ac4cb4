import { BatteryFull, BatteryLow, CirclePause, type LucideIcon, Zap } from 'lucide-react';
import type { Marker } from '../../core/analysis/markers.ts';
import type { Scenario } from '../../core/model/scenario.ts';
import { byId } from '../state/document/by-id.ts';
import { nodeName } from '../state/document/node-name.ts';

/** The gravest first. */
export const MARKER_LOOKS: Record<Marker['type'], { icon: LucideIcon; tone: string; past: string; ahead: string }> = {
  trip: { icon: Zap, tone: 'danger', past: 'tripped', ahead: 'trips' },
  stall: { icon: CirclePause, tone: 'warning', past: 'stalled', ahead: 'stalls' },
  empty: { icon: BatteryLow, tone: 'warning', past: 'ran empty', ahead: 'empty' },
  full: { icon: BatteryFull, tone: 'idle', past: 'filled up', ahead: 'full' },
};

/** What to call the node or link that a marker or an event is about. */
export function partName(scenario: Scenario, { node, link = '' }: { node?: string; link?: string }): string {
  if (node !== undefined) return nodeName(scenario, node);
  const ends = byId(scenario.links).get(link);
  return ends ? `${nodeName(scenario, ends.from)} → ${nodeName(scenario, ends.to)}` : link;
}
