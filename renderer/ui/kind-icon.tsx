import {
  Anvil,
  BatteryCharging,
  BatteryMedium,
  Box,
  Cog,
  Cpu,
  Cylinder,
  Droplets,
  Factory,
  Fan,
  Flame,
  Gauge,
  GitFork,
  Heater,
  House,
  Lightbulb,
  LogIn,
  LogOut,
  type LucideIcon,
  MapPin,
  Monitor,
  Package,
  PaintBucket,
  PlugZap,
  Sun,
  Thermometer,
  ToggleRight,
  TrainFront,
  Zap,
} from 'lucide-react';
import type { ReactElement } from 'react';

/** By Lucide's names. They are listed one by one, so that the rest of Lucide stays out of the build. */
export const KIND_ICONS: Readonly<Record<string, LucideIcon>> = {
  anvil: Anvil,
  'battery-charging': BatteryCharging,
  'battery-medium': BatteryMedium,
  cog: Cog,
  cpu: Cpu,
  cylinder: Cylinder,
  droplets: Droplets,
  factory: Factory,
  fan: Fan,
  flame: Flame,
  gauge: Gauge,
  'git-fork': GitFork,
  heater: Heater,
  house: House,
  lightbulb: Lightbulb,
  'log-in': LogIn,
  'log-out': LogOut,
  'map-pin': MapPin,
  monitor: Monitor,
  package: Package,
  'paint-bucket': PaintBucket,
  'plug-zap': PlugZap,
  sun: Sun,
  thermometer: Thermometer,
  'toggle-right': ToggleRight,
  'train-front': TrainFront,
  zap: Zap,
};

/** Draws a kind's `icon`, in the colour of the text. An unknown name gets a plain box. */
export function KindIcon({ icon, size = 16 }: { icon: string; size?: number }): ReactElement {
  const Icon = Object.hasOwn(KIND_ICONS, icon) ? KIND_ICONS[icon] : Box;
  return <Icon size={size} aria-hidden />;
}
