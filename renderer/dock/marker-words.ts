import { BatteryFull, BatteryLow, CirclePause, type LucideIcon, Zap } from 'lucide-react';
import type { Marker } from '../../core/analysis/markers.ts';

/** The gravest first. */
export const MARKER_LOOKS: Record<Marker['type'], { icon: LucideIcon; tone: string; past: string; ahead: string }> = {
  trip: { icon: Zap, tone: 'danger', past: 'tripped', ahead: 'trips' },
  stall: { icon: CirclePause, tone: 'warning', past: 'stalled', ahead: 'stalls' },
  empty: { icon: BatteryLow, tone: 'warning', past: 'ran empty', ahead: 'empty' },
  full: { icon: BatteryFull, tone: 'idle', past: 'filled up', ahead: 'full' },
};
