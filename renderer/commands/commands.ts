import { slotsOf } from '../ui/slots.tsx';
import type { Command } from './command.ts';

export interface CommandSlots {
  readonly commands?: readonly Command[];
}

/** The groups of commands, in the menus' order. One that is not listed goes last. */
const GROUP_ORDER = [
  'open save export share charts window packs',
  'history clipboard change select align distribute build organise groups nodes catalog sizing lesson',
  'transport speed baseline present rewind events',
  'zoom panels theme overlays media units-per units-fluid pins help go',
].flatMap((menu) => menu.split(' '));

/** In the menus' order. Only Run and Pause, which are never both enabled, share a shortcut. */
export function allCommands(): Command[] {
  const rank = ({ group }: Command): number =>
    GROUP_ORDER.includes(group) ? GROUP_ORDER.indexOf(group) : GROUP_ORDER.length;
  return slotsOf<CommandSlots>()('commands').toSorted((a, b) => rank(a) - rank(b));
}

/** Undefined where the feature that has it is left out. */
export function commandNamed(id: string): Command | undefined {
  return slotsOf<CommandSlots>()('commands').find((command) => command.id === id);
}
