import { FIGURE_UNITS } from '../base/figure-unit.ts';
import { LINK_STATES, type LinkReading, type LinkState, type NodeReading } from '../model/reading.ts';
import { STATUS_LIST, type Status } from '../model/status.ts';
import { LINK_STRIDE, NODE_STRIDE } from './frame-layout.ts';
import type { Frame } from './protocol.ts';

interface Place<Reading> {
  readonly at: number;
  /** The last reading unpacked here, and the numbers that it came from. */
  reading?: Reading;
  numbers?: Float64Array;
}

/** Unpacks frames on demand. A reading is the same object for as long as its numbers stay the same. */
export class FrameReader {
  private readings: Float64Array = new Float64Array();
  private nodes = new Map<string, Place<NodeReading>>();
  private links = new Map<string, Place<LinkReading>>();
  private resources: readonly string[] = [];
  private recipes: readonly string[] = [];

  accept({ index, readings }: Pick<Frame, 'index' | 'readings'>): void {
    this.readings = readings;
    if (!index) return;
    const linksAt = index.nodes.length * NODE_STRIDE;
    this.nodes = new Map(index.nodes.map((id, order) => [id, { at: order * NODE_STRIDE }]));
    this.links = new Map(index.links.map((id, order) => [id, { at: linksAt + order * LINK_STRIDE }]));
    this.resources = index.resources;
    this.recipes = index.recipes;
  }

  node(id: string): NodeReading | undefined {
    return this.unpack(this.nodes.get(id), NODE_STRIDE, this.toNodeReading);
  }

  link(id: string): LinkReading | undefined {
    return this.unpack(this.links.get(id), LINK_STRIDE, this.toLinkReading);
  }

  /** Cheaper than `node`, for drawing thousands at once. */
  status(id: string): Status | undefined {
    const place = this.nodes.get(id);
    return place && STATUS_LIST[this.readings[place.at]];
  }

  linkState(id: string): LinkState | undefined {
    const place = this.links.get(id);
    return place && LINK_STATES[this.readings[place.at]];
  }

  private unpack<Reading>(
    place: Place<Reading> | undefined,
    stride: number,
    read: (numbers: Float64Array) => Reading,
  ): Reading | undefined {
    if (!place) return undefined;
    place.numbers ??= new Float64Array(stride);
    let changed = false;
    for (let offset = 0; offset < stride; offset++) {
      if (Object.is(place.numbers[offset], this.readings[place.at + offset])) continue;
      place.numbers[offset] = this.readings[place.at + offset];
      changed = true;
    }
    if (changed || !place.reading) place.reading = read(place.numbers);
    return place.reading;
  }

  private readonly toNodeReading = (numbers: Float64Array): NodeReading => ({
    status: STATUS_LIST[numbers[0]],
    unit: FIGURE_UNITS[numbers[1]],
    value: numbers[2],
    limit: present(numbers[3]),
    powered: flag(numbers[4]),
    on: flag(numbers[5]),
    level: present(numbers[6]),
    progress: present(numbers[7]),
    flame: present(numbers[8]),
    resource: this.resources[numbers[9]],
    temperature: present(numbers[10]),
    stop: present(numbers[11]),
    craftRate: present(numbers[12]),
    busy: present(numbers[13]),
    recipe: this.recipes[numbers[14]],
    heldUpBy: present(numbers[15]),
    rate: present(numbers[16]),
    holds: Number.isNaN(numbers[17])
      ? undefined
      : Array.from(numbers.subarray(18, 18 + numbers[17]), (index) => this.resources[index]),
  });

  private readonly toLinkReading = (numbers: Float64Array): LinkReading => ({
    state: LINK_STATES[numbers[0]],
    flow: numbers[1],
    capacity: present(numbers[2]),
    moved: numbers[3],
    resource: this.resources[numbers[4]],
    isReversed: numbers[5] === 1 || undefined,
  });
}

function present(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}

function flag(value: number): boolean | undefined {
  return Number.isNaN(value) ? undefined : value === 1;
}
