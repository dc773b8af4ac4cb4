import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import type { Peer } from '../api/node-builder.ts';
import { inlet, outlet } from '../api/port.ts';
import { SENDER_FIELDS } from '../parts/common-fields.ts';

export const station = defineKind({
  id: 'station',
  name: 'Station',
  group: 'Transport',
  summary: 'Where carts load and unload',
  rule: 'It holds nothing. Links into it load the cart that stands there, and links out of it unload that cart.',
  icon: 'signpost',
  aliases: 'stop depot loader',
  fields: {
    carries: field.choice(
      'Carries',
      { item: 'Items', fluid: 'Fluid', energy: 'Energy' },
      { default: 'item', help: 'What its links load and unload.' },
    ),
    ...SENDER_FIELDS,
  },
  ports: ({ carries }) => [
    inlet(carries, '', { label: 'Load', stores: [], visitors: true }),
    outlet(carries, '', { label: 'Unload', stores: [], visitors: true }),
  ],
  build(node) {
    let carts: readonly { cart: Peer; isHere?: () => boolean }[] = [];
    node.whenBuilt((surroundings) => {
      carts = surroundings.visitors().map((cart) => ({ cart, isHere: cart.behaviour.standsAt?.(node.id) }));
    });
    const present = (): Peer | undefined => carts.find(({ isHere }) => isHere?.())?.cart;

    return {
      status() {
        if (carts.length === 0) return 'not-set-up';
        return present() ? 'working' : 'idle';
      },
      reading() {
        const { unit = 'none', value = 0, limit, level, resource } = present()?.behaviour.reading() ?? {};
        return { unit, value, limit, level, resource };
      },
    };
  },
});
