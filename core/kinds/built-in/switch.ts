import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import type { Peer } from '../api/node-builder.ts';
import { powerPort } from '../api/port.ts';
import { MAX_LINKS } from '../parts/common-fields.ts';
import { comparatorSignal } from '../parts/comparator.ts';
import { moduleStatus } from './module.ts';

export const powerSwitch = defineKind({
  id: 'switch',
  name: 'Switch',
  group: 'Power',
  summary: 'Cuts the power behind it',
  rule: 'A module. When off it is still powered and counted, but passes nothing on. With a comparator it sets itself at the start of each tick, from how full another node is.',
  icon: 'toggle-right',
  aliases: 'lever button relay',
  fields: {
    on: field.flag('On', { default: true, help: 'While it is off, no power passes through.' }),
    comparator: field.record(
      'Comparator',
      {
        node: field.node('Reads', { absent: 'nothing', help: 'The node whose fullness is measured.' }),
        when: field.choice(
          'On when',
          { atLeast: 'At least', below: 'Below' },
          { default: 'atLeast', help: 'How the reading must compare with the signal.' },
        ),
        signal: field.whole('Signal', { default: 8, max: 15, help: '0 is empty, 1 is anything at all, 15 is full.' }),
      },
      { absent: 'none', help: 'Lets a store work the switch.' },
    ),
    maxLinks: MAX_LINKS,
  },
  ports: ({ maxLinks }) => [powerPort('module', maxLinks)],
  build(node, { on, comparator }) {
    const { cells } = node;
    const closed = node.cell('on', { initial: on ? 1 : 0 });
    let self: Peer | undefined;
    let watched: Peer | undefined;
    if (comparator) {
      node.whenBuilt((surroundings) => {
        self = surroundings.peer(node.id);
        watched = surroundings.peer(comparator.node);
      });
    }
    const signal = (): number | undefined => watched && comparatorSignal(watched);

    return {
      sense:
        comparator &&
        (() => {
          const read = signal();
          if (read !== undefined) self?.turn(read >= comparator.signal === (comparator.when === 'atLeast'));
        }),
      commands: comparator && [node.id],
      toggle: { isOn: () => cells.get(closed) === 1, turn: (to) => cells.set(closed, to ? 1 : 0) },
      status: () => moduleStatus(node),
      reading() {
        const value = signal();
        return value === undefined ? { unit: 'none', value: 0 } : { unit: 'signal', value, limit: 15 };
      },
    };
  },
});
