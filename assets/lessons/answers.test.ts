import { describe, expect, test } from 'vitest';
import { markAnswer } from '../../core/teaching/mark.ts';
import { LESSONS } from './index.ts';
import { lessonNamed } from './testing/lesson-named.ts';

const set = (id, values) => (answer) => ({
  ...answer,
  nodes: answer.nodes.map((node) => (node.id === id ? { ...node, settings: { ...node.settings, ...values } } : node)),
  links: answer.links.map((link) => (link.id === id ? { ...link, ...values } : link)),
});
const cut = (id) => (answer) => ({ ...answer, links: answer.links.filter((link) => link.id !== id) });
const link = (from, to, carries) => (answer) => ({
  ...answer,
  links: [...answer.links, { id: `${from}->${to}`, from, to, carries }],
});
const spare = (values) => (answer) => {
  const [{ kind, settings }] = answer.lesson.parts;
  return { ...answer, nodes: [...answer.nodes, { id: 'spare', kind, settings: { ...settings, ...values } }] };
};
const wire = (from, to) => link(from, to, 'power');
const heat = (from, to) => link(from, to, 'heat');
const belt = (from, to) => link(from, to, 'item');
const priority = (load, value) => set(`wheel->${load}`, { priority: value });
const capacity = (value) => set('battery', { capacity: value });
const pour = (amount) => set('barrel', { amount });
const secondLathe = [spare({ recipe: 'lesson:turn' }), belt('saw', 'spare'), belt('spare', 'painter')];

/** What comes of each answer: `passes`, `misses` a goal, or is `refused` for breaking the lesson's terms. */
const ANSWERS = {
  overload: [
    ['passes', 'two circuits', [spare(), cut('mains->workshop'), wire('spare', 'workshop')]],
    ['passes', 'the spare on the kitchen', [spare(), cut('mains->freezer'), wire('spare', 'freezer')]],
    ['misses', 'both sources on one network', [spare(), wire('spare', 'workshop')]],
    ['misses', 'cutting off the workshop', [cut('mains->workshop')]],
    [
      'misses',
      'bypassing the switch',
      [...['mains->workshop', 'workshop->saw', 'workshop->lamp'].map(cut), wire('mains', 'saw'), wire('mains', 'lamp')],
    ],
    ['refused', 'a higher limit', [set('mains', { limit: 5 })]],
    ['refused', 'a stronger spare', [spare({ limit: 5 }), wire('spare', 'workshop')]],
  ],
  'push-and-share': [
    ['passes', 'raising the pump and the lights', [priority('pump', 1), priority('lights', 1)]],
    ['passes', 'lowering the sauna', [priority('sauna', -1)]],
    ['misses', 'raising only the pump', [priority('pump', 1)]],
    ['misses', 'raising only the lights', [priority('lights', 1)]],
    ['misses', 'raising all three', ['pump', 'lights', 'sauna'].map((load) => priority(load, 1))],
    ['refused', 'unplugging the sauna', [cut('wheel->sauna')]],
    ['refused', 'disabling its link', [set('wheel->sauna', { enabled: false })]],
    ['refused', 'a larger wheel', [set('wheel', { rate: 50 })]],
  ],
  'through-the-night': [
    ['passes', 'the last hint', [capacity(2600)]],
    ['passes', 'the most allowed', [capacity(2800)]],
    ['misses', 'forgetting dusk and dawn', [capacity(2400)]],
    ['misses', 'allowing too little for them', [capacity(2550)]],
    ['misses', 'one too many', [capacity(2801)]],
    ['misses', 'a huge battery', [capacity(1_000_000)]],
    ['refused', 'a battery that starts full', [set('battery', { energy: 1000 })]],
    ['refused', 'sun at night', [set('panel', { nightOutput: 4 })]],
  ],
  fractions: [
    ['passes', 'seventeen sixths', [pour('17/6')]],
    ['misses', 'rounding down', [pour('2833/1000')]],
    ['misses', 'rounding up', [pour('2834/1000')]],
    ['misses', 'forgetting the can', [pour('7/3')]],
    ['misses', 'one bottle more', [pour('19/6')]],
    ['misses', 'a full barrel', [pour(4)]],
    ['refused', 'a can that takes the rest', [pour(3), set('can', { capacity: '2/3' })]],
  ],
  'one-fire': [
    ['passes', 'the burner heating all three', [heat('burner', 'iron'), heat('burner', 'brick')]],
    ['misses', 'leaving the iron its own coal', [heat('burner', 'brick')]],
    ['misses', 'sharing the iron furnace’s fire', [heat('iron', 'brick'), heat('iron', 'glass')]],
    ['misses', 'a chain of furnaces', [heat('glass', 'brick'), heat('glass', 'iron')]],
    ['refused', 'more coal', [set('brick', { fuel: { item: 'minecraft:coal', count: 1 } })]],
  ],
  bottleneck: [
    ['passes', 'a second lathe', secondLathe],
    ['misses', 'a second painter', [spare({ recipe: 'lesson:paint' }), belt('lathe', 'spare'), belt('spare', 'box')]],
    ['misses', 'a second saw', [spare({ recipe: 'lesson:saw' }), belt('spare', 'lathe')]],
    [
      'misses',
      'a lathe in series',
      [spare({ recipe: 'lesson:turn' }), belt('lathe', 'spare'), belt('spare', 'painter')],
    ],
    ['misses', 'skipping the lathe', [belt('saw', 'painter'), belt('saw', 'box')]],
    ['refused', 'overclocking', [set('lathe', { overclockers: 4 })]],
    ['refused', 'a spare that is several', [...secondLathe, set('spare', { count: 4 })]],
  ],
};

describe.each(LESSONS)('$id', ({ id }) => {
  test.each([['misses', 'the start', []], ...ANSWERS[id]])('%s: %s', (expected, _name, edits) => {
    const start = lessonNamed(id);
    const answer = edits.reduce((scenario, edit) => edit(scenario), start);
    const mark = markAnswer(start, answer);
    const failure = mark.breaches.length > 0 ? 'refused' : 'misses';
    expect(mark.passed ? 'passes' : failure, JSON.stringify(mark)).toBe(expected);
  });
});
