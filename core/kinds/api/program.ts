import type { Settings } from '../../model/scenario.ts';
import type { NodeBuilder } from './node-builder.ts';

/** One line on a computer's screen. The window shows the node's live reading beside it. */
export interface ScreenRow {
  readonly node: string;
  /** It has a switch that the user can flip. */
  readonly flippable?: boolean;
  /** Which of the program's rules the line stands for, and how that rule stands. */
  readonly rule?: { readonly index: number; readonly state: 'waiting' | 'active' | 'unreachable' };
}

/** What a running program shows: the rows of each of its scenes, by scene id. */
export interface Screen {
  readonly program: string;
  readonly scenes: Readonly<Record<string, readonly ScreenRow[]>>;
}

/** One program on one computer. As with a node, its state lives in cells and `tick` must not allocate. */
interface Process {
  /** When the computer gets power, or the program is chosen. */
  open?(): void;
  /** At the start of each tick while it is open. */
  tick?(): void;
  /** When the computer loses power. */
  close?(): void;
  /** The ids of the nodes that it may turn on and off. */
  readonly commands?: readonly string[];
  scenes(): Screen['scenes'];
}

interface Scene {
  readonly id: string;
  readonly name: string;
  /** A scene that is a form for this setting of the computer, and has no rows. */
  readonly form?: string;
}

export interface Program {
  readonly id: string;
  readonly name: string;
  readonly summary: string;
  /** The name of a Lucide icon. */
  readonly icon: string;
  readonly scenes: readonly Scene[];
  /** `settings` are the computer's, with defaults filled in. */
  load(computer: NodeBuilder, settings: Settings): Process;
}
