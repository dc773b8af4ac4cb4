import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../testing/build-scenario.ts';
import { markAnswer } from './mark.ts';

const lesson = {
  goals: [
    { type: 'works', node: 'load', by: 600 },
    { type: 'used', resource: 'coal', atMost: 4, by: 600 },
  ],
  locks: [{ node: 'load' }, { node: 'gen', except: ['output'] }, { link: 'gen->load' }],
  parts: [{ kind: 'battery', most: 1, settings: { energy: 100 } }],
  cables: [{ carries: 'energy', rate: 8, most: 1 }],
};
const gen = (settings) => ['generator', { fuel: { item: 'coal', count: 9 }, capacity: 20, ...settings }];
const given = { gen: gen(), load: ['sink', { rate: 20 }] };
const start = scenarioOf(given, ['gen load'], { lesson });
const mark = (nodes, links = [], rest = {}) =>
  markAnswer(start, scenarioOf({ ...given, ...nodes }, ['gen load', ...links], rest));
const battery = ['battery', { energy: 100 }];

it('says when and why a goal was missed', () => {
  expect(mark({})).toEqual({
    passed: false,
    breaches: [],
    goals: [
      {
        text: 'Keep Sink working until 0:30.',
        miss: {
          text: 'On the first tick, Sink read “Starved”.',
          why: 'Sink gets 10 of the 20 E/t needed. Generator gives no more than that.',
          tick: 1,
          node: 'load',
        },
      },
      { text: 'Use at most 4 Coal by 0:30.', miss: undefined },
    ],
  });
});

it('passes an answer that meets every goal within the rules', () => {
  expect(mark({ gen: gen({ output: 20 }), b: battery }, [['b load', { rate: 8 }]]).passed).toBe(true);
});

it('compares fluid exactly', () => {
  const goals = [{ type: 'holds', node: 't', resource: 'water', atLeast: '1/3', atMost: '1/3', by: 1 }];
  const pumping = (rate) => scenarioOf({ p: ['pump', { rate }], t: ['tank'] }, ['p t fluid'], { lesson: { goals } });
  expect(markAnswer(pumping(1), pumping('1/3')).passed).toBe(true);
  expect(markAnswer(pumping(1), pumping('333 mB')).goals[0].miss.text).toBe(
    'On the first tick, Tank had 333/1000 B of Water; the goal is exactly 1/3 B of Water.',
  );
});

describe('an answer gains nothing', () => {
  it.each([
    ['by changing a locked setting', { load: ['sink', { rate: 1 }] }, [], '“Rate” of Sink is locked.'],
    [
      'by changing a locked node’s kind',
      { gen: ['supply'] },
      [],
      'Generator is locked, and must stay.',
      'Supply is not among this lesson’s parts.',
    ],
    ['by adding what is not offered', { s: ['supply'] }, [], 'Supply is not among this lesson’s parts.'],
    ['by adding too many', { a: battery, b: battery }, [], 'This lesson allows only 1 of Battery.'],
    [
      'by improving a part',
      { a: ['battery', { energy: 40_000 }] },
      [],
      '“Starting energy” of Battery is fixed in this lesson.',
    ],
    ['by drawing a thicker cable', { a: battery }, ['a load'], '“Rate” of a new energy link is fixed in this lesson.'],
  ])('%s', (_, nodes, links, ...breaches) => {
    expect(mark(nodes, links)).toEqual({ passed: false, breaches, goals: [] });
  });

  it('by rewriting the lesson, or by adding events or fuels', () => {
    const rest = {
      lesson: { goals: [] },
      events: [{ tick: 1, node: 'load', set: { rate: 1 } }],
      fuels: [{ item: 'coal', burnTime: 1_000_000 }],
    };
    expect(mark({}, [], rest)).toEqual(mark({}));
  });
});

it('points at the link that is overloaded, and blames nothing for too much', () => {
  const goals = [
    { type: 'no-overload', by: 20 },
    { type: 'holds', node: 'load', resource: 'energy', atLeast: 1, atMost: 2, by: 20 },
  ];
  const thin = scenarioOf(given, [['gen load', { rate: 4 }]], { lesson: { goals } });
  const [overload, tooMuch] = markAnswer(thin, thin).goals.map(({ miss }) => miss);
  expect(overload).toMatchObject({ link: 'gen->load', why: expect.stringContaining('4') });
  expect(tooMuch).toEqual({ node: 'load', tick: 20, text: expect.stringContaining('had 80 E') });
});

it('does not count a sink’s other items towards a goal', () => {
  const goals = [{ type: 'holds', node: 'out', resource: 'iron_ingot', atLeast: 5, by: 200 }];
  const nodes = {
    box: [
      'chest',
      {
        items: [
          { item: 'coal', count: 9 },
          { item: 'iron_ingot', count: 1 },
        ],
      },
    ],
    out: ['sink', { carries: 'item' }],
  };
  const mixed = scenarioOf(nodes, ['box out item'], { lesson: { goals } });
  expect(markAnswer(mixed, mixed).goals[0].miss.text).toContain('had 1 Iron Ingot');
});

it('does not blame a fault in a part of the factory that the goal’s node is not joined to', () => {
  const goals = [{ type: 'holds', node: 'load', resource: 'energy', atLeast: 5, by: 20 }];
  const apart = scenarioOf({ lamp: ['module'], b: ['battery'], load: ['sink'] }, ['b load'], { lesson: { goals } });
  expect(markAnswer(apart, apart).goals[0].miss.why ?? '').not.toContain('Module');
});
