/** The highest speed that a shaft takes, in rpm. */
export const TOP_SPEED = 256;

/** The speed at which a recipe's own `ticks` are reckoned, for a machine that is not driven by rotation. */
export const USUAL_SPEED = 64;

const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** Create's machines: the ticks of one craft at a speed in rpm. `work` is the recipe's processing time. */
const TICKS = {
  millstone: (rpm, work = 100) => Math.ceil(work / Math.max(1, Math.floor(rpm / 16))) + 1,
  // One item at a time, as a belt feeds them.
  crusher: (rpm, work = 100) => Math.ceil(Math.max(0, work - 20) / 20) + Math.ceil(250 / rpm),
  press: (rpm) => Math.ceil(240 / Math.floor(1 + (59 * rpm) / 512)),
  mixer: (rpm, work = 100) => Math.floor(Math.log2(512 / rpm)) * Math.ceil((work * 3) / 20) + 1,
  saw: (rpm, work = 50) => Math.ceil((work + 20) / Math.max(1, rpm / 24)),
  deployer: (rpm) => Math.ceil(2500 / within(2 * rpm, 8, 512)),
  crafter: (rpm) => Math.ceil(2000 / within(rpm, 4, 250)),
  spout: () => 20,
} satisfies Record<string, (rpm: number, work?: number) => number>;

export type Pace = keyof typeof TICKS;

export const PACES = Object.keys(TICKS) as readonly Pace[];

/** What a recipe says about the rotation that runs it. */
export interface RecipeRotation {
  /** Its processing time, which is an amount of work and not ticks. */
  readonly work?: number;
  /** For each rpm, where the recipe decides how many machines there are. */
  readonly stress?: number;
  /** The stations of an assembly line, which an item passes `loops` times. The slowest sets the pace. */
  readonly steps?: readonly Pace[];
  readonly loops?: number;
}

/** The ticks of one craft at a speed above 0, or undefined if they do not depend on it. */
export function ticksAtSpeed(rpm: number, pace: Pace | undefined, rotation: RecipeRotation = {}): number | undefined {
  const { work, steps = [], loops = 1 } = rotation;
  let slowest = pace ? TICKS[pace](rpm, work) : 0;
  for (const step of steps) slowest = Math.max(slowest, TICKS[step](rpm));
  return slowest > 0 ? slowest * loops : undefined;
}
