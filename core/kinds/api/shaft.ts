import type { NodeReading } from '../../model/reading.ts';
import type { NodeReport } from '../../model/report.ts';
import type { Address, Cells } from '../../storage/cells.ts';
import type { NodeBuilder } from './node-builder.ts';
import type { Port } from './port.ts';

/** Offsets in a shaft's cells, which its network fills in. */
const SPEED = 0;
const LOAD = 1;
const CAPACITY = 2;
const CONDITION = 3;
const SIZE = 4;

/** What a network of shafts is doing. In all but the second, everything on it stands still. */
const CONDITIONS = ['still', 'turning', 'overloaded', 'jammed', 'too-fast'] as const;

export type ShaftCondition = (typeof CONDITIONS)[number];

/** What a source of rotation gives on this tick. Both are 0 while it is not running. */
export interface RotationSource {
  rpm(): number;
  /** In stress units. */
  capacity(): number;
  /** The same, when it has all that it needs. */
  readonly fullRpm: number;
  readonly fullCapacity: number;
}

interface ShaftRule {
  /** Stress units for each rpm. */
  readonly impact?: number;
  /** What leaves it turns this many times as fast as what comes in. */
  readonly ratio?: number;
  /** The rpm below which it does no work. */
  readonly leastSpeed?: number;
  readonly source?: RotationSource;
}

/** A node's place in a network of rotation. */
export class Shaft {
  readonly impact: number;
  readonly ratio: number;
  readonly leastSpeed: number;
  readonly source: RotationSource | undefined;
  private readonly cells: Cells;
  private readonly at: Address;

  constructor(node: NodeBuilder, { impact = 0, ratio = 1, leastSpeed = 0, source }: ShaftRule) {
    this.impact = impact;
    this.ratio = ratio;
    this.leastSpeed = leastSpeed;
    this.source = source;
    this.cells = node.cells;
    this.at = node.cell('shaft', { size: SIZE });
  }

  /** The rpm at which it comes in, or would if nothing stopped the network. */
  get speed(): number {
    return this.cells.values[this.at + SPEED];
  }

  get rpm(): number {
    return this.condition === 'turning' ? this.speed : 0;
  }

  /** The whole network's, in stress units. */
  get load(): number {
    return this.cells.values[this.at + LOAD];
  }

  get capacity(): number {
    return this.cells.values[this.at + CAPACITY];
  }

  get condition(): ShaftCondition {
    return CONDITIONS[this.cells.values[this.at + CONDITION]];
  }

  /** Why it does no work, if the rotation is why. */
  get fault(): 'overloaded' | 'no-rotation' | undefined {
    if (this.condition === 'overloaded') return 'overloaded';
    return this.rpm > 0 && this.rpm >= this.leastSpeed ? undefined : 'no-rotation';
  }

  /** For the network alone. */
  set(speed: number, load: number, capacity: number, condition: ShaftCondition): void {
    const { values } = this.cells;
    values[this.at + SPEED] = speed;
    values[this.at + LOAD] = load;
    values[this.at + CAPACITY] = capacity;
    values[this.at + CONDITION] = CONDITIONS.indexOf(condition);
  }

  /** The network's load against its capacity. */
  reading(): Pick<NodeReading, 'unit' | 'value' | 'limit' | 'level'> {
    const { load, capacity } = this;
    return { unit: 'stress', value: load, limit: capacity, level: capacity > 0 ? Math.min(1, load / capacity) : 0 };
  }

  report(): Pick<NodeReport, 'rpm' | 'stress' | 'stressCapacity' | 'overloaded'> {
    const { rpm, ratio, load, capacity, condition } = this;
    return { rpm: rpm * ratio, stress: load, stressCapacity: capacity, overloaded: condition === 'overloaded' };
  }
}

export const ROTATION_IN: Port = { name: 'rotation-in', label: 'Rotation in', medium: 'rotation', direction: 'in' };
export const ROTATION_OUT: Port = { name: 'rotation-out', label: 'Rotation out', medium: 'rotation', direction: 'out' };
