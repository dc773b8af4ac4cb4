import { quote } from '../../base/problem.ts';
import { LINK_READINGS, MOST_PINS, NODE_READINGS, type Pin, pinKey } from '../../model/pin.ts';
import { hooked, listOf, oneOf, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField } from '../values/read-id.ts';

function checkPin(pin: Pin, index: number, reading: ReadContext): void {
  const [what, id, all, readings] =
    'node' in pin ? ['node', pin.node, reading.nodes, NODE_READINGS] : ['link', pin.link, reading.links, LINK_READINGS];
  if (!all.has(id)) reading.error(`There is no ${what} ${quote(id)}.${reading.hint(id, all.keys())}`, index, what);
  else if (!readings.some((name) => name === pin.reading))
    reading.error(`A ${what} has no reading ${quote(pin.reading)}. It has ${readings.join(', ')}.`, index, 'reading');
}

function finishPins(pins: readonly (Pin | undefined)[], reading: ReadContext): unknown {
  const keys = new Set<string>();
  if (pins.length > MOST_PINS) reading.error(`At most ${MOST_PINS} readings can be pinned.`);
  pins.forEach((pin, index) => {
    if (!pin || reading.unsound.has(pin)) return;
    if ('node' in pin === 'link' in pin) reading.error('A pin needs either "node" or "link".', index);
    else if (keys.has(pinKey(pin))) reading.error('This reading is pinned already.', index);
    else checkPin(pin, index, reading);
    keys.add(pinKey(pin));
  });
  return pins;
}

export const PINS = hooked(
  listOf(
    'Pinned readings',
    {
      node: idField('Node'),
      link: idField('Link'),
      reading: required(oneOf('Reading', [...new Set([...NODE_READINGS, ...LINK_READINGS])])),
    },
    { schemaRules: { oneOf: [{ required: ['node'] }, { required: ['link'] }] } },
  ),
  { finish: finishPins },
);
