import { setup } from 'xstate';
import { transitionTable } from '../../base/transition-table.ts';

type BreakerEvent = 'switchOn' | 'switchOff' | 'withinLimit' | 'overLimit';

/** A source's breaker. `resetting` is the latch switched on again, until the next power phase has counted its load. */
const breakerMachine = setup({ types: { events: {} as { type: BreakerEvent } } }).createMachine({
  id: 'breaker',
  initial: 'off',
  states: {
    off: { on: { switchOn: 'on' } },
    on: { on: { switchOff: 'off', overLimit: 'tripped' } },
    tripped: { on: { switchOn: 'resetting' } },
    resetting: { on: { withinLimit: 'on', overLimit: 'tripped', switchOff: 'tripped' } },
  },
});

export const BREAKER = transitionTable<'off' | 'on' | 'tripped' | 'resetting', BreakerEvent>(breakerMachine);
