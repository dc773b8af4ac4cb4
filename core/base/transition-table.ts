import { type AnyStateMachine, transition } from 'xstate';

export interface TransitionTable<State extends string, Event extends string> {
  /** The number that stands for each state in a cell. */
  readonly code: Readonly<Record<State, number>>;
  /** `next[event][code]` is the code of the state that the event leads to. */
  readonly next: Readonly<Record<Event, readonly number[]>>;
}

/**
 * Works out every transition of a flat machine without context, so that a node can keep its state in one cell.
 * An actor per node could not be snapshotted with the rest, and would allocate on each event.
 */
export function transitionTable<State extends string, Event extends string>(
  machine: AnyStateMachine,
): TransitionTable<State, Event> {
  const states = Object.keys(machine.states);
  const after = (value: string, type: string): number => {
    const [snapshot] = transition(machine, machine.resolveState({ value, context: {} }), { type });
    return states.indexOf(snapshot.value);
  };
  return {
    code: Object.fromEntries(states.map((state, code) => [state, code])),
    next: Object.fromEntries(machine.events.map((type) => [type, states.map((state) => after(state, type))])),
  } as TransitionTable<string, string>;
}
