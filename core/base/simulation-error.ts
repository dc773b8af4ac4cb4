/** A run cannot go on, for a reason that the message gives in a sentence. */
export class SimulationError extends Error {
  override readonly name = 'SimulationError';
}

/** Past 2^53 − 1 a number would round, and no amount ever may. */
export function tooLarge(what: string, tick: number): SimulationError {
  const when = tick > 0 ? `On tick ${tick}` : 'At the start';
  return new SimulationError(`${when}, ${what} passed 9,007,199,254,740,991 units, the most that is counted exactly.`);
}
