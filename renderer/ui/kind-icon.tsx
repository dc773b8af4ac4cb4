import {
  Activity,
  Anvil,
  ArrowDownToLine,
  ArrowUpFromLine,
  BatteryCharging,
  BatteryMedium,
  Box,
  Cog,
  CookingPot,
  Cylinder,
  Droplets,
  Fan,
  Flame,
  GitFork,
  House,
  Lightbulb,
  LogIn,
  LogOut,
  type LucideIcon,
  Monitor,
  Package,
  PlugZap,
  Signpost,
  SlidersHorizontal,
  Sun,
  Thermometer,
  ToggleRight,
  Truck,
  Zap,
} from 'lucide-react';
import type { ReactElement } from 'react';

/** By Lucide's names. They are listed one by one, so that the rest of Lucide stays out of the build. */
export const KIND_ICONS: Readonly<Record<string, LucideIcon>> = {
  activity: Activity,
  anvil: Anvil,
  'arrow-down-to-line': ArrowDownToLine,
  'arrow-up-from-line': ArrowUpFromLine,
  'battery-charging': BatteryCharging,
  'battery-medium': BatteryMedium,
  cog: Cog,
  'cooking-pot': CookingPot,
  cylinder: Cylinder,
  droplets: Droplets,
  fan: Fan,
  flame: Flame,
  'git-fork': GitFork,
  house: House,
  lightbulb: Lightbulb,
  'log-in': LogIn,
  'log-out': LogOut,
  monitor: Monitor,
  package: Package,
  'plug-zap': PlugZap,
  signpost: Signpost,
  'sliders-horizontal': SlidersHorizontal,
  sun: Sun,
  thermometer: Thermometer,
  'toggle-right': ToggleRight,
  truck: Truck,
  zap: Zap,
};

/** Draws a kind's `icon`, in the colour of the text. An unknown name gets a plain box. */
export function KindIcon({ icon, size = 16 }: { icon: string; size?: number }): ReactElement {
  const Icon = Object.hasOwn(KIND_ICONS, icon) ? KIND_ICONS[icon] : Box;
  return <Icon size={size} aria-hidden />;
}
