import { setup } from 'xstate';
import { transitionTable } from '../../base/transition-table.ts';

type LifecycleEvent = 'powered' | 'unpowered';

/** A program's life, one event a tick. `opening` and `closing` last one tick each and are when those hooks run. */
const lifecycleMachine = setup({ types: { events: {} as { type: LifecycleEvent } } }).createMachine({
  id: 'program',
  initial: 'closed',
  states: {
    closed: { on: { powered: 'opening' } },
    opening: { on: { powered: 'running', unpowered: 'closing' } },
    running: { on: { unpowered: 'closing' } },
    closing: { on: { powered: 'opening', unpowered: 'closed' } },
  },
});

export const LIFECYCLE = transitionTable<'closed' | 'opening' | 'running' | 'closing', LifecycleEvent>(
  lifecycleMachine,
);
