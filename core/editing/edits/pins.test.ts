import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../testing/build-scenario.ts';
import { togglePin } from './pins.ts';
import { removeParts } from './remove.ts';

const withPins = (pins) => scenarioOf({ feed: ['supply'], bat: ['battery'] }, ['feed bat'], { pins });
const HELD = { node: 'bat', reading: 'energy' };
const FLOW = { link: 'feed->bat', reading: 'flow' };

describe('pins', () => {
  it('come and go, leaving no trace in the file', () => {
    const pinned = togglePin(withPins(), HELD).scenario;
    expect(pinned.pins).toEqual([HELD]);
    expect(togglePin(pinned, HELD).scenario).toStrictEqual(withPins());
  });

  it('go with their node or link', () => {
    expect(removeParts(withPins([HELD, FLOW]), { nodes: ['feed'] }).pins).toEqual([HELD]);
  });

  it.each([
    [[{ node: 'bta', reading: 'energy' }], 'There is no node "bta"'],
    [[{ node: 'bat', reading: 'flow' }], 'A node has no reading "flow"'],
    [[{ reading: 'flow' }], 'either "node" or "link"'],
    [[HELD, HELD], 'pinned already'],
    [Array(25).fill(HELD), 'At most 24'],
  ])('are refused with a reason (%#)', (pins, reason) => {
    expect(() => withPins(pins)).toThrow(reason);
  });
});
